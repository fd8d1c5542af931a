"""How a contact mark and the backlash answer to small errors of position.

The mark moves toward the place where the gap between the flanks closes most. This is the first-order change of that
gap for a generated bevel set. Its signs agree with the service manuals; its amounts are not calibrated on real gears.

The four errors, each in mm, and always in this order:

    P  the pinion drawn back from the gear's axis        G  the gear drawn back from the pinion's axis
    V  the pinion's axis moved the way that the gear's convex flank faces at the mesh, so off that flank
    T  mean cone distance times the opening of the shaft angle in radians, turned about the middle of the face

The two flanks are the gear's convex and concave ones. On straight teeth the upper flank counts as the convex one.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from advisor.calc.maths import cos, sin, tan
from advisor.calc.mesh_displacement import k_j

Array = NDArray[np.float64]
P, G, V, T = range(4)


class Response(NamedTuple):
    """What one mm of each error does. `along` and `up` have a row for each flank, and a column for each error."""

    along: Array
    """Toward the heel, as a fraction of the face width."""
    up: Array
    """Toward the gear's tip, as a fraction of the working depth."""
    backlash: Array
    """Normal backlash, in mm."""

    @property
    def height_gain(self) -> float:
        return float(self.up[:, P].mean())

    @property
    def gear_share(self) -> float:
        """The pinion move that changes the mark's height as much as a unit gear move does."""
        return float(self.up[:, G].mean()) / self.height_gain


def coefficients(alpha: float, beta: float, delta1: float, delta2: float, q: float) -> tuple[Array, Array]:
    """X (toward the heel) and Y (toward the gear's tip). `q` is mean cone distance over cutter radius; straight: 0."""
    f = np.array([[1.0], [-1.0]])
    dx = np.array([cos(delta1), -cos(delta2), 0])
    dy = np.array([0, 0, 1])
    dz = np.array([sin(delta1), sin(delta2), 0])
    k = (q - sin(beta)) / cos(beta)
    m = k * sin(beta) / tan(alpha) + (1 - q * sin(beta)) / (sin(alpha) * cos(alpha) * cos(beta))
    g = f * cos(alpha) * (dx * sin(beta) + dy * cos(beta)) + dz * sin(alpha)
    W = f * dx * cos(alpha) / cos(beta) + dz * sin(alpha) * tan(beta)
    X = np.hstack([g - k * W, np.full((2, 1), -sin(alpha))])
    Y = np.hstack([f * (m * W - g * sin(beta) / tan(alpha)), f * cos(alpha) * sin(beta)])
    return X, Y


def shift_per_mm(coefficient: Array, mark: float, extent: float, film: float) -> Array:
    """The shift as a fraction of the flank. `mark` is the share that a centred mark covers; `extent` is the flank's
    length or depth over the mean cone distance; `film` is the thickness of the marking compound."""
    return coefficient * mark**2 * extent / (8 * film)


def depth_over_cone_distance(beta: float, delta2: float, z2: float) -> float:
    """For a mean working depth of two mean normal modules."""
    return float(4 * cos(beta) * sin(delta2) / z2)


def backlash_per_mm(alpha: float, delta1: float, delta2: float) -> Array:
    return np.array([k_j(alpha, delta1), k_j(alpha, delta2), 0.0, 0.0])


def normal_over_transverse(alpha: float, beta: float) -> float:
    """Backlash normal to the tooth, for a unit of backlash along the pitch circle."""
    return float(cos(alpha) * cos(beta))


def moves_for(response: Response, height_error: float, backlash_change: float) -> tuple[float, float]:
    """The pinion and gear moves that together cancel a height error, given as a pinion error, and change backlash."""
    matrix = [[1.0, response.gear_share], [response.backlash[P], response.backlash[G]]]
    pinion, gear = np.linalg.solve(matrix, [-height_error, backlash_change])
    return float(pinion), float(gear)


def gear_move_for(response: Response, pinion_move: float, backlash_change: float) -> float:
    return float((backlash_change - response.backlash[P] * pinion_move) / response.backlash[G])


class Separation(NamedTuple):
    errors: Array
    """P, G, V and T."""
    beyond_shims: float
    """The largest shift that P and G alone leave unexplained."""


def separate(
    response: Response, along: Array, up: Array, backlash: float, doubt: tuple[float, float], tolerable: float
) -> Separation:
    """Least squares on five readings: two shifts for each flank, and the error of backlash.

    `doubt` is the uncertainty of a shift and of the backlash. V and T are blamed only if P and G leave more than a
    `tolerable` shift. A slight pull toward nothing keeps errors that look alike from cancelling at great size.
    """
    weights = np.array([1 / doubt[0]] * 4 + [1 / doubt[1]])
    matrix = np.vstack([response.along, response.up, response.backlash])
    readings = np.array([*along, *up, backlash])

    def fit(count: int) -> Array:
        A = matrix[:, :count] * weights[:, None]
        found = np.linalg.solve(A.T @ A + np.eye(count), A.T @ (readings * weights))
        return np.concatenate([found, np.zeros(4 - count)])

    by_shims = fit(2)
    left = float(np.abs(readings - matrix @ by_shims)[:4].max())
    return Separation(fit(4) if left > tolerable else by_shims, left)
