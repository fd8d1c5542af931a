"""What the yield of shafts and bearings adds up to at the mesh, in the frame of bearing_loads.py."""

from advisor.calc.bearing_loads import BEARINGS
from advisor.calc.maths import V, deg, sin, tan
from advisor.calc.sheet import MEMBERS, Block, Method

PLANES = {"x": "in the plane of the axes", "y": "across the plane of the axes"}

MEMBER = Block("Displacement at the mesh", source="derived")
MEMBER.given("z_", "mm", "Position of the load centre", over=BEARINGS)
MEMBER.given("r_m", "mm", "Mean pitch radius")
MEMBER.given("u_s", "mm", "Deflection of the stepped shaft on rigid bearings", over=PLANES)
MEMBER.given("theta_s", "rad", "Slope of the stepped shaft on rigid bearings", over=PLANES)
MEMBER.given("u_A", "mm", "Radial yield of the front bearing", over=PLANES)
MEMBER.given("u_B", "mm", "Radial yield of the rear bearing", over=PLANES)
MEMBER.given("w_b", "mm", "Axial yield of the bearings")
MEMBER.given("w_s", "mm", "Change in length of the shaft, from the mesh to the thrust bearing")


@MEMBER.formula("mm", over=PLANES)
def u_(u_s: V, u_A: V, u_B: V, z_A: V, z_B: V) -> V:
    """Displacement of the member"""
    return u_s + u_A - (u_B - u_A) * z_A / (z_B - z_A)


@MEMBER.formula("rad", over=PLANES)
def theta_(theta_s: V, u_A: V, u_B: V, z_A: V, z_B: V) -> V:
    """Tilt of the member"""
    return theta_s + (u_B - u_A) / (z_B - z_A)


@MEMBER.formula("mm")
def w(w_b: V, w_s: V) -> V:
    """Axial yield of the member"""
    return w_b + w_s


@MEMBER.formula("mm")
def w_m(w: V, r_m: V, theta_x: V) -> V:
    """Axial movement of the teeth, with the tilt"""
    return w - r_m * theta_x


MEMBER_DISPLACEMENT = Method(MEMBER)

RELATIVE = Block("Displacement of the members against each other", source="derived")
RELATIVE.given("Sigma", "°", "Shaft angle")
RELATIVE.given("alpha_n", "°", "Normal pressure angle")
RELATIVE.given("delta", "°", "Pitch angle", over=MEMBERS)
RELATIVE.given("u_x", "mm", "Displacement toward the mesh", over=MEMBERS)
RELATIVE.given("u_y", "mm", "Displacement along the tangential force", over=MEMBERS)
RELATIVE.given("theta_x", "rad", "Tilt in the plane of the axes", over=MEMBERS)
RELATIVE.given("w_m", "mm", "Axial movement of the teeth", over=MEMBERS)


@RELATIVE.formula("mm")
def E(u_y1: V, u_y2: V) -> V:
    """Offset between the axes"""
    return u_y1 + u_y2


@RELATIVE.formula("mm")
def P(w_m1: V, u_x1: V, u_x2: V, Sigma: V) -> V:
    """Shift along the pinion's axis, out of mesh"""
    return w_m1 - u_x1 / tan(Sigma) - u_x2 / sin(Sigma)


@RELATIVE.formula("mm")
def G(w_m2: V, u_x1: V, u_x2: V, Sigma: V) -> V:
    """Shift along the gear's axis, out of mesh"""
    return w_m2 - u_x2 / tan(Sigma) - u_x1 / sin(Sigma)


@RELATIVE.formula("°")
def Delta_Sigma(theta_x1: V, theta_x2: V) -> V:
    """Opening of the shaft angle"""
    return -deg(theta_x1 + theta_x2)


@RELATIVE.formula("", over=MEMBERS)
def k_j(alpha_n: V, delta: V) -> V:
    """Change of normal backlash for a unit of axial movement"""
    return 2 * sin(alpha_n) * sin(delta)


@RELATIVE.formula("mm")
def Delta_j(k_j1: V, P: V, k_j2: V, G: V) -> V:
    """Change of normal backlash"""
    return k_j1 * P + k_j2 * G


RELATIVE_DISPLACEMENT = Method(RELATIVE)
