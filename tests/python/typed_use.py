"""For mypy, which fails here unless it finds each of the mistakes that are marked, and no other."""
import sheath

error_v: float = sheath.wall(bias_v=[1, 2])[0].compare([0], [0], zero="far").max_error_v
sheath.kinetic(emision=1)  # type: ignore[call-arg]
sheath.paper(geometry="round")  # type: ignore[arg-type]
sheath.orbit().phi_wall.upper()  # type: ignore[attr-defined]
