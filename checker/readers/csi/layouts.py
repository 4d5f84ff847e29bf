"""The tables that are understood: how each is recognised, and what its numbers measure."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from checker.readers.cells import fold
from checker.readers.sheet import Sheet

STORY = ("Story", "Storey")
CASE = ("Output Case", "Load Case/Combo", "CaseCombo", "Load")
LABEL = ("Column", "Beam", "Brace", "Frame", "Label", "Line")

# Units, in terms of a file's force and length.
PLAIN, L, F, M, STRESS, MASS = "", "{L}", "{F}", "{F}-{L}", "{F}/{L}^2", "{F}-s^2/{L}"


@dataclass(frozen=True, eq=False)
class Layout:
    """One table, under the titles that the programs and their versions give it."""

    titles: Sequence[str]
    """A title that ends in `...` stands for all that start so."""
    signature: Sequence[str | Sequence[str]] = ()
    """Headings that identify it where it has no title. A group means any one of them."""
    numbers: Mapping[str, str] = field(default_factory=dict)
    """By unit: the headings that are in it, with commas between."""
    without: Sequence[str] = ()
    """Headings that show an untitled table to be another."""
    spare: Sequence[str] = ()
    """Headings of numbers that are used only where they have a unit."""

    def fits(self, sheet: Sheet) -> bool:
        if title := sheet.exported_as:
            return self.is_titled(title)
        groups = ([group] if isinstance(group, str) else group for group in self.signature)
        alike = bool(self.signature) and all(sheet.find(*group) for group in groups)
        return alike and not sheet.find(*self.without)

    def is_titled(self, title: str) -> bool:
        return any(
            fold(title).startswith(fold(own)) if own.endswith("...") else fold(title) == fold(own)
            for own in self.titles
        )

    def among(self, sheets: Iterable[Sheet]) -> list[Sheet]:
        """The sheets of this layout that have rows."""
        return [sheet for sheet in sheets if len(sheet) and self.fits(sheet)]

    def units(self) -> dict[str, str]:
        """The unit of each column of numbers, by its folded heading."""
        return {fold(h): unit for unit, words in self.numbers.items() for h in words.split(",")}


STORIES = Layout(
    ("Story Definitions", "Story Data"), ("Height", "Similar To"), {L: "Height, Elevation"}
)
BASE = Layout(("Tower and Base Story Definitions",), ("BSName", "BSElev"), {L: "BSElev"})
STORY_MASSES = Layout(
    ("Mass Summary by Story",), (STORY, "UX", "UY", "UZ"), {MASS: "UX, UY"}, (*CASE, "Label")
)
CENTERS = Layout(
    ("Centers Of Mass And Rigidity", "Center Mass Rigidity"),
    (STORY, "Mass X", "XCM"),
    {MASS: "Mass X, Mass Y", L: "XCM, YCM, XCR, YCR"},
)
MODAL_MASSES = Layout(
    ("Modal Participating Mass Ratios",),
    ("Period", "UX", "SumUX"),
    {"s": "Period", PLAIN: "UX, UY"},
)
MODAL_PERIODS = Layout(("Modal Periods And Frequencies",), ("Period", "CircFreq"), {"s": "Period"})
POINTS = Layout(
    ("Point Object Connectivity", "Joint Coordinates"),
    (("PointBay", "CoordSys"), ("X", "XorR"), "Y", "Z"),
    {L: "X, XorR, Y, Z, GlobalX, GlobalY, GlobalZ"},
)

STORY_DRIFTS = Layout(
    ("Story Drifts",),
    (STORY, CASE, ("Direction", "Item"), ("Drift", "DriftX"), ("Label", "Point", "Case Type")),
    {PLAIN: "Drift, DriftX, DriftY", L: "X, Y, Z"},
)
DIAPHRAGM_TORSION = Layout(
    ("Diaphragm Max Over Avg Drifts", "Diaphragm Max/Avg Drifts"),
    (STORY, CASE, "Item", "Max Drift", "Avg Drift"),
    {PLAIN: "Max Drift, Avg Drift, Ratio", L: "Max Loc X, Max Loc Y, Max Loc Z"},
)
STORY_TORSION = Layout(
    ("Story Max Over Avg Drifts", "Story Max/Avg Drifts"),
    (STORY, CASE, "Direction", "Max Drift", "Avg Drift"),
    {L: "Max Drift, Avg Drift", PLAIN: "Ratio"},
)
JOINT_DRIFTS = Layout(
    ("Joint Drifts",),
    (STORY, CASE, "Disp X", "Drift X"),
    {PLAIN: "Drift X, Drift Y", L: "Disp X, Disp Y"},
    spare=("Disp X", "Disp Y"),
)
CENTER_DISPLACEMENTS = Layout(
    ("Diaphragm Center Of Mass Displacements", "Diaphragm CM Displacements"),
    (STORY, CASE, "Diaphragm", "UX", "UY"),
    {L: "UX, UY"},
)
JOINT_DISPLACEMENTS = Layout(
    ("Joint Displacements",),
    (CASE, ("Label", "Joint"), ("Ux", "U1"), ("Uz", "U3")),
    {L: "Ux, Uy, U1, U2"},
)
STORY_RESPONSE = Layout(("Story Response",), (), {L: "Elevation"})
STORY_FORCES = Layout(
    ("Story Forces", "Story Shears"),
    (STORY, CASE, ("Location", "Loc"), "VX", "VY"),
    {F: "P, VX, VY", M: "T, MX, MY"},
)
BASE_REACTIONS = Layout(
    ("Base Reactions",),
    (CASE[:3], ("FX", "GlobalFX"), ("FY", "GlobalFY"), ("FZ", "GlobalFZ")),
    {F: "FX, FY, GlobalFX, GlobalFY", L: "Z"},
    (*STORY, "Label", "Joint", "Unique Name", "Section Cut"),
    spare=("Z",),
)
JOINT_REACTIONS = Layout(
    ("Joint Reactions",),
    (CASE[:3], ("Label", "Joint", "Joint Label"), ("FX", "F1"), ("FY", "F2"), ("FZ", "F3")),
    {F: "FX, FY, F1, F2"},
    ("Frame", "Area", "Link", "Element"),
)
PIER_FORCES = Layout(
    ("Pier Forces",),
    (STORY, "Pier", CASE, ("Location", "Loc"), "V2", "M3"),
    {F: "P, V2, V3", M: "T, M2, M3"},
)
PIER_SECTIONS = Layout(
    ("Pier Section Properties",),
    (STORY, "Pier", ("Width Bottom", "WidthBot")),
    {
        L: "Width Bottom, WidthBot, Thickness Bottom, ThickBot, Width Top, WidthTop,"
        " Thickness Top, ThickTop, CG Bottom Z, CGBotZ, CG Top Z"
    },
)
CONCRETES = Layout(
    ("Material Properties - Concrete Data", "Material Properties - Concrete"),
    ("Material", "Fc", "LtWtConc"),
    {STRESS: "Fc"},
)
FRAME_FORCES = Layout(
    (
        *(f"Element Forces - {kind}" for kind in ("Columns", "Beams", "Braces", "Frames")),
        *(f"{kind} Forces" for kind in ("Column", "Beam", "Brace")),
    ),
    (LABEL, CASE, ("Station", "Loc"), "V2", "M3"),
    {L: "Station, Loc", F: "P, V2, V3", M: "T, M2, M3"},
)

FRAME_SUMMARY = Layout(
    ("Frame Assignments - Summary",), (STORY, "Label", "Length", "Analysis Section"), {L: "Length"}
)
FRAME_SECTIONS = Layout(
    (
        *("Frame Assignments - Section Properties", "Frame Assignments - Sections"),
        "Frame Section Assignments",
    ),
    (LABEL, ("Section Property", "SectProp", "AnalSect", "AnalysisSect")),
)
FRAME_MATERIALS = Layout(("Frame Assignments - Material Overwrites",))
FRAME_ENDS = Layout(
    (
        *(f"{kind} Object Connectivity" for kind in ("Column", "Beam", "Brace")),
        "Connectivity - Frame",
    ),
    (("Frame", "Unique Name"), ("JointI", "UniquePtI"), ("JointJ", "UniquePtJ")),
    {L: "Length"},
)
FRAME_AXES = Layout(
    ("Frame Assignments - Local Axes", "Frame Local Axes Assignments 1 - Typical"),
    (),
    {PLAIN: "Angle"},
)
FRAME_AXES_ADVANCED = Layout(("Frame Local Axes Assignments 2 - Advanced",))
FRAME_RELEASES = Layout(
    ("Frame Assignments - Releases and Partial Fixity", "Frame Release Assignments 1 - General"),
    (LABEL, "M3I", "M3J"),
)
FRAME_PROCEDURES = Layout(("Frame Assignments - Design Procedure", "Frame Design Procedures"))
AREAS = Layout(
    ("Floor Object Connectivity", "Wall Object Connectivity", "Connectivity - Area"),
    (("UniquePt1", "Joint1"), ("UniquePt3", "Joint3")),
)
OPENINGS = Layout(("Null Area Object Connectivity",))
AREA_SECTIONS = Layout(("Area Assignments - Section Properties", "Area Section Assignments"))
AREA_PROPERTIES = Layout(("Deck Property Definitions", "Area Section Properties"))
MATERIALS = Layout(("Material Properties 01 - General",))
RESTRAINTS = Layout(("Joint Assignments - Restraints", "Joint Restraint Assignments"))
JOINT_AXES = Layout(("Joint Local Axes Assignments 1 - Typical",))
JOINT_DIAPHRAGMS = Layout(("Joint Assignments - Diaphragms", "Joint Constraint Assignments"))
DIAPHRAGMS = Layout(("Constraint Definitions - Diaphragm",))
SECTIONS = Layout(
    ("Frame Section Property Definitions - ...", "Frame Section Properties 01 - General"),
    ("SectionName", "Material", "t3"),
    {
        L: "t3, t2, tf, tw, t2b, tfb, FilletRadius",
        "{L}^2": "Area",
        "{L}^3": "S33, S22, S33Top, S22Left, Z33, Z22",
        "{L}^4": "I33, I22, TorsConst",
        "{L}^6": "Cw",
    },
)
STEELS = Layout(
    ("Material Properties - Steel Data", "Material Properties 03a - Steel Data"),
    ("Material", "Fy", "Fu", ("Fye", "EffFy")),
    {STRESS: "Fy, Fu"},
)

PATTERNS = Layout(
    ("Load Pattern Definitions", "Load Patterns"),
    (("Name", "LoadPat"), ("Type", "DesignType"), ("SelfWtMult", "Self Weight Multiplier")),
)
LOAD_CASES = Layout(("Load Case Definitions - Summary", "Load Case Definitions"))
STATIC_LOADS = Layout(
    (
        *(f"Load Case Definitions - {kind} Static" for kind in ("Linear", "Nonlinear")),
        "Case - Static 1 - Load Assignments",
    ),
    (("Name", "Case"), "Load Type", "Load Name", "Load SF"),
    {PLAIN: "Load SF"},
)
NONLINEAR = Layout(
    ("Case - Static 2 - Nonlinear Load Application", "Case - Static 4 - Nonlinear Parameters")
)
P_DELTA = Layout(("P-Delta Option Definition", "P-Delta Options"))
SPECTRUM_LOADS = Layout(
    ("Load Case Definitions - Response Spectrum", "Case - Response Spectrum 2 - Load Assignments"),
    (),
    {PLAIN: "Angle, Eccentricity Ratio, EccenRatio"},
)
SPECTRA = Layout(("Case - Response Spectrum 1 - General",), (), {PLAIN: "EccenRatio"})
COMBINATIONS = Layout(
    ("Load Combination Definitions", "Combination Definitions", "Load Combinations"),
    (
        ("Name", "ComboName"),
        ("Type", "ComboType"),
        ("Load Name", "CaseName"),
        ("SF", "Scale Factor"),
    ),
    {PLAIN: "SF, Scale Factor"},
)
AUTO_SEISMIC = Layout(
    ("Load Pattern Definitions - Auto Seismic - ...", "Auto Seismic - ..."),
    (),
    {PLAIN: "Ss, S1, R, Omega, Cd, I, Ecc Ratio, PercentEcc", "s": "TL, User T"},
)
AUTO_WIND = Layout(
    ("Load Pattern Definitions - Auto Wind - ...", "Auto Wind - ..."),
    (),
    {"mph": "Wind Speed", PLAIN: "Kzt, Gust Factor, Angle", L: "Parapet Height, ParapetHt"},
    spare=("ParapetHt",),
)
STEEL_PREFERENCES = Layout(
    ("Steel Frame Design Preferences - ...", "Preferences - Steel Design - ...")
)
STEEL_OVERWRITES = Layout(
    ("Steel Frame Design Overwrites - ...", "Overwrites - Steel Design - ..."),
    (),
    {STRESS: "Fy, Yield Stress"},
    spare=("Fy", "Yield Stress"),
)
COMPOSITE_OVERWRITES = Layout(("Composite Beam Design Overwrites - ...",))
PROGRAM = Layout(("Program Control",))

ALL = tuple(value for value in dict(vars()).values() if isinstance(value, Layout))


def any_of(*wanted: Layout) -> Callable[[Sheet], bool]:
    return lambda sheet: any(layout.fits(sheet) for layout in wanted)


def layout_of(sheet: Sheet) -> Layout | None:
    return next((layout for layout in ALL if layout.fits(sheet)), None)
