"""Reading one line: with arrow keys and completion at a terminal, and plainly from a pipe."""

import os
import sys
from collections.abc import Callable, Iterator, Mapping

from advisor.cli.output import wrapped

Suggest = Callable[[str], Mapping[str, str]]
"""For what has been typed so far, the answers to offer, each with its words."""

_LONGEST_LINE = 1_000_000


def say(text: str = "", lead: str = "") -> None:
    print(wrapped(text, lead), flush=True)


def heading(text: str) -> None:
    print(f"\n\x1b[1m{wrapped(text)}\x1b[0m" if _at_terminal() else f"\n{wrapped(text)}", flush=True)


def read_line(suggest: Suggest | None = None) -> str:
    """Raises EOFError at the end of the input, and KeyboardInterrupt for Ctrl-C."""
    if _at_terminal():
        return _edited_line(suggest).strip()
    print("> ", end="", flush=True)
    line = sys.stdin.buffer.readline(_LONGEST_LINE) if sys.stdin else b""
    text = line.decode(sys.stdin.encoding if line else "ascii", "replace").lstrip("\ufeff").strip()
    if not (line and sys.stdin.isatty()):
        say(text[:200])  # As a terminal would have echoed it.
    if not line:
        raise EOFError
    return text


def choose(options: Mapping[str, str], *, default: str | None = None) -> str:
    """The option whose number or name is typed, or else the line as it was typed."""
    for number, (name, words) in enumerate(options.items(), 1):
        say(words + (" (Enter)" if name == default else ""), f"{number:>4}. ")
    typed = read_line(among(options))
    return numbered(typed, list(options)) if typed else default or ""


def among(options: Mapping[str, str]) -> Suggest:
    return lambda part: {name: words for name, words in options.items() if part.lower() in f"{name} {words}".lower()}


def numbered(typed: str, names: list[str]) -> str:
    if typed not in names and typed.isdecimal() and len(typed) < 5 and 1 <= int(typed) <= len(names):
        return names[int(typed) - 1]
    return typed


def _at_terminal() -> bool:
    return bool(sys.stdin and sys.stdin.isatty() and sys.stdout.isatty() and os.environ.get("TERM") != "dumb")


def _edited_line(suggest: Suggest | None) -> str:
    # Nothing here needs the cursor's position, and a terminal that does not report it would only get a warning.
    os.environ.setdefault("PROMPT_TOOLKIT_NO_CPR", "1")
    from prompt_toolkit import PromptSession
    from prompt_toolkit.completion import CompleteEvent, Completer, Completion
    from prompt_toolkit.document import Document
    from prompt_toolkit.filters import has_completions
    from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent

    class Offers(Completer):
        def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
            if suggest and not document.text.isdecimal():
                for name, words in suggest(document.text).items():
                    yield Completion(name, -len(document.text_before_cursor), display=words)

    keys = KeyBindings()

    @keys.add("down", filter=~has_completions)
    @keys.add("up", filter=~has_completions)
    def open_menu(event: KeyPressEvent) -> None:
        """At once, so that a key which follows closely finds the menu there."""
        buffer = event.current_buffer
        if offers := list(Offers().get_completions(buffer.document, CompleteEvent())):
            buffer._set_completions(offers)
            buffer.go_to_completion(0 if event.key_sequence[0].key == "down" else len(offers) - 1)

    session: PromptSession[str] = PromptSession(
        "> ", completer=Offers(), key_bindings=keys, reserve_space_for_menu=7 if suggest else 0
    )
    return session.prompt()
