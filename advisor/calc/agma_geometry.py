"""The geometry factors I and J of AGMA 2003, Annex C, for one pair. They meet the charts to about 10 %."""

import math
from typing import NamedTuple

import numpy as np

from advisor.calc.maths import V
from advisor.calc.sheet import Sheet


class GeometryFactors(NamedTuple):
    pitting: float
    pinion_root: float
    gear_root: float


def geometry_factors(pair: Sheet) -> GeometryFactors:
    with np.errstate(all="ignore"):
        zone = _Zone(pair)
        return GeometryFactors(zone.pitting_factor(), zone.root_factor("1"), zone.root_factor("2"))


class _Zone:
    """The ellipse of contact in the plane of action. y runs across it from its centre."""

    def __init__(self, pair: Sheet) -> None:
        self.pair = pair
        self.alpha, self.beta = math.radians(pair["alpha"]), math.radians(pair["beta_m2"])
        self.b = pair["b2"]
        self.paths = {i: self._addendum_path(i) for i in "12"}
        self.g = sum(self.paths.values())
        self.p = math.pi * pair["m_mn"] * math.cos(self.alpha)
        self.sb = math.sin(self.beta) * math.cos(self.alpha)
        self.cb2 = 1 - self.sb**2
        self.kp = (pair["z2"] - pair["z1"]) / (3.2 * pair["z2"] + 4 * pair["z1"])
        self.eps_o = math.hypot(self.g * self.cb2 / self.p, pair["eps_beta"])
        self.inertia = max(1, 2 / self.eps_o)
        self.e2 = (self.g * self.cb2) ** 2 + (self.b * self.sb) ** 2
        self.taper = pair["R_m2"] / pair["R_e2"]

    def _addendum_path(self, i: str) -> float:
        r_n = self.pair[f"r_n{i}"]
        return np.sqrt((r_n + self.pair[f"h_am{i}"]) ** 2 - (r_n * math.cos(self.alpha)) ** 2) - r_n * math.sin(
            self.alpha
        )

    def _chord(self, y: V) -> V:
        return np.sqrt(np.maximum(0, self.e2 - 4 * y**2))

    def _share(self, y: V) -> V:
        return self._chord(y) ** 3 / sum(self._chord(y + n * self.p) ** 3 for n in range(-3, 4))

    def _along_path(self, y: V, sign: int) -> V:
        across = self.g**2 * y * self.cb2 + sign * self.b * self.g * self._chord(y) * self.kp * self.sb
        return self.g / 2 + across / self.e2

    def pitting_factor(self) -> float:
        y = np.linspace(-0.49, 0.49, 201) * np.sqrt(self.e2) if self.beta else self.g / 2 - self.p
        past_pitch = self._along_path(y, 1) - self.paths["2"]
        q1 = self.pair["d_v1"] / 2 * math.sin(self.alpha) / self.cb2 + past_pitch
        q2 = self.pair["d_v2"] / 2 * math.sin(self.alpha) / self.cb2 - past_pitch
        line = self.g * self._chord(y) * math.sqrt(self.cb2) / self.e2
        projection = math.cos(self.beta) * math.cos(self.alpha) * self.taper
        return float(
            np.min(line * q1 * q2 / (q1 + q2) * projection / (self.pair["d_e1"] * self.inertia * self._share(y)))
        )

    def root_factor(self, i: str) -> float:
        pair, sign, mate = self.pair, 1 if i == "1" else -1, "2" if i == "1" else "1"
        y = self.p - np.sqrt(self.e2) / 2 if self.eps_o <= 2 else 0.0
        g_K = self.b * self.g * self._chord(y) * self.cb2 / self.e2
        g_o = g_K * self.kp - sign * self.b**2 * y * self.sb / self.e2
        r_n = pair[f"r_n{i}"]
        r_b = r_n * math.cos(self.alpha)
        at_load = np.arctan(math.tan(self.alpha) + (self._along_path(y, sign) - self.paths[mate]) / r_b)
        a_h = np.tan(at_load) - pair[f"s_mn{i}"] / (2 * r_n) - (math.tan(self.alpha) - self.alpha)
        above_pitch = r_b / np.cos(a_h) - r_n
        s_N, h_N = self._critical_section(i, above_pitch)
        form = (2 / 3) / (pair["m_et"] * (h_N / s_N**2 - np.tan(a_h) / (3 * s_N)))
        rho, degrees = pair[f"rho_a0{i}"], pair["alpha"]
        below = pair[f"h_fm{i}"] - rho
        fillet = rho + below**2 / (r_n + below)
        notch = (
            0.3254545
            - 0.0072727 * degrees
            + (2 * s_N / fillet) ** (0.3318182 - 0.0090909 * degrees)
            * (2 * s_N / h_N) ** (0.2681818 + 0.0090909 * degrees)
        )
        unloaded = (self.b - g_K) / math.cos(self.beta)
        toe = np.clip(unloaded / 2 + g_o / math.cos(self.beta), 0, unloaded)
        b_e = g_K + h_N * math.cos(self.beta) * (np.arctan(toe / h_N) + np.arctan((unloaded - toe) / h_N))
        radius = 1 + g_o / pair["R_m2"] + 2 * above_pitch / pair[f"d_v{i}"]
        return float(form / notch / (self._share(y) * self.inertia) * radius * b_e / self.b * self.taper)

    def _critical_section(self, i: str, above_pitch: float) -> tuple[np.float64, np.float64]:
        """Half the thickness, and the arm, where the Lewis parabola touches the fillet."""
        r_n, rho, h_f = (self.pair.number(name + i) for name in ("r_n", "rho_a0", "h_fm"))
        y_b = max(h_f - rho, 1e-6 * h_f)
        x_0 = (
            self.pair[f"s_mn{i}"] / 2
            + h_f * math.tan(self.alpha)
            + rho * (1 - math.sin(self.alpha)) / math.cos(self.alpha)
        )
        low, high = 0.0, min(10 * y_b, math.sqrt(y_b * r_n))
        for _ in range(40):
            t = (low + high) / 2
            roll = (x_0 + t) / r_n
            z_a, z_b = y_b * math.cos(roll) - t * math.sin(roll), y_b * math.sin(roll) + t * math.cos(roll)
            slope = math.atan2(z_a, z_b)
            s_N = r_n * math.sin(roll) - rho * math.cos(slope) - z_b
            h_N = above_pitch + r_n * (1 - math.cos(roll)) + rho * math.sin(slope) + z_a
            low, high = (t, high) if s_N * math.cos(slope) < 2 * h_N * math.sin(slope) else (low, t)
        return np.float64(s_N), np.float64(h_N)
