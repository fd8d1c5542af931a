"""The shafts and bearings of a set: proposed, completed or checked, and held to the limits that the rules set."""

from advisor.design.mounting.facts import layout_is_given
from advisor.design.mounting.pair import Mounted, mount

__all__ = ["Mounted", "layout_is_given", "mount"]
