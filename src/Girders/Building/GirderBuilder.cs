using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>
/// Builds the plates of any girder in N and mm: x along it, y up, z across. All plates that meet are welded.
/// </summary>
internal sealed class GirderBuilder(AnalysisOptions options)
{
    // Elements over each wall of a longitudinal stiffener, which is enough for it to trip or to buckle locally.
    private const int WallDivisions = 4;

    private readonly List<Plate> _plates = [];
    private readonly Dictionary<Steel, ShellMaterial> _materials = [];
    private readonly MeasuredStresses? _measured =
        options.ResidualStress is { Pattern: StressPattern.Measured } ? new(options.ResidualStress) : null;

    /// <summary>The steel with the plasticity that the options ask for, or without options in layers.</summary>
    public static ShellMaterial MaterialOf(Steel steel, AnalysisOptions? options = null)
    {
        List<YieldPoint> flow = [];
        foreach (var (plasticStrain, stress) in HardeningCurve.Of(steel).Flow(steel))
        {
            flow.Add(new(plasticStrain, stress));
        }

        if (steel.Cyclic is not null
            && options is not { Plasticity: Plasticity.Layered, Method: not PathControl.FiniteDifference })
        {
            throw new ModelException(
                options?.Plasticity is null or Plasticity.Layered ? "analysis.method" : "analysis.plasticity",
                "cannot follow hardening = \"chaboche\", which needs layered shells. Remove this key.");
        }

        return new ShellMaterial(steel.E, steel.Nu)
        {
            Flow = flow,
            Cyclic = steel.Cyclic is { } law ? new(law.Q, law.B, [.. law.C.Zip(law.Gamma)]) { D = law.D, A = law.A } : null,
            KinematicShare = steel.KinematicShare,
            GradualYield = options?.GradualYield ?? false,
            Theory = options?.Plasticity switch
            {
                Plasticity.Ilyushin => YieldTheory.Ilyushin,
                Plasticity.Ivanov => YieldTheory.Ivanov,
                _ => YieldTheory.Layered,
            },
        };
    }

    public PlateSection Section(string part, double thickness, Steel steel, double offset = 0)
    {
        if (!_materials.TryGetValue(steel, out ShellMaterial? material))
        {
            _materials[steel] = material = MaterialOf(steel, options);
        }

        return new(part, thickness, material) { Offset = offset, Points = options.ThicknessPoints };
    }

    public void Add(Plate plate) => _plates.Add(plate);

    /// <summary>Adds a flat plate along the girder, with the welding stresses that the options ask for.</summary>
    /// <param name="section">What it is made of.</param>
    /// <param name="strip">Where it lies.</param>
    /// <param name="welds">Its welds, by their coordinate in the direction from its first edge to its second.</param>
    /// <param name="spacings">The sizes of its elements.</param>
    /// <param name="holes">Its holes.</param>
    public void Add(PlateSection section, Lengthwise strip, double[] welds, Spacing[] spacings, Hole[]? holes = null)
    {
        Xyz across = strip.Across;
        Add(new Plate(section, strip.First, (strip.End - strip.First.X, 0, 0), strip.Second - strip.First)
        {
            Spacings = spacings,
            Holes = holes ?? [],
            InitialStress = Welding(section, strip, point => point.Dot(across), welds),
        });
    }

    /// <summary>Adds a longitudinal stiffener.</summary>
    /// <param name="profile">Its cross-section.</param>
    /// <param name="seat">The plate that it stands on.</param>
    /// <param name="parts">What its plates are called.</param>
    public void Add(StiffenerProfile profile, Seat seat, StiffenerParts parts)
    {
        foreach (ProfileWall wall in profile.Walls(seat.Thickness))
        {
            var strip = new Lengthwise(seat.At(wall.From), seat.At(wall.To), seat.End);
            Xyz across = strip.Across;
            double outwards = Math.Sign(Xyz.Along(Axis.X).Cross(across).Dot(seat.Outward));
            PlateSection section = wall.IsFlange
                ? Section(parts.Flanges, wall.Thickness, wall.Steel, outwards * wall.Thickness / 2)
                : Section(parts.Walls, wall.Thickness, wall.Steel);
            bool welded = wall.From.Height == 0 && CanBalanceWeld(wall);
            Add(
                section,
                strip,
                welded ? [strip.From] : [],
                [new Spacing(across).AtMost(wall.Width / WallDivisions)]);
        }
    }

    /// <summary>The residual stresses of a plate, by a point's position across it. Null for none.</summary>
    public StressProfile? Welding(PlateSection section, Lengthwise strip, Func<Xyz, double> across, double[] welds)
    {
        if (_measured is not null || options.ResidualStress is not { } pattern || welds.Length == 0)
        {
            return _measured?.Add(section, strip, across);
        }

        // Not the material's first yield, which a rounded curve puts below fy.
        double fy = _materials.First(known => ReferenceEquals(known.Value, section.Material)).Key.Fy;
        var (from, to) = (strip.From, strip.To);
        if (pattern.Pattern != StressPattern.Bands)
        {
            var corners = StressPatterns.Of(pattern, new(from, to, welds, section.Thickness, fy, strip.Section));
            return corners is null ? null : StressProfile.Polyline(Xyz.Along(Axis.X), across, corners);
        }

        double reach = pattern.Width * section.Thickness;
        double banded = welds.Sum(weld => Math.Min(to, weld + reach) - Math.Max(from, weld - reach));
        if (banded * (pattern.Tension + 1) > to - from || banded >= to - from)
        {
            throw new ModelException("residual_stress.width", Invariant(
                $"leaves too little of the {to - from:0.#} x {section.Thickness:0.#} mm plate to balance it; reduce it."));
        }

        return StressProfile.Welded(Xyz.Along(Axis.X), across, from, to, welds, reach, pattern.Tension * fy);
    }

    public Mesh Mesh()
    {
        _measured?.Check();
        return new Structure().Weld(_plates).Mesh(options.Refine);
    }

    /// <summary>
    /// A stiffener so stocky that the rest of it could not balance a band of tension is taken as free of stress.
    /// </summary>
    private bool CanBalanceWeld(ProfileWall wall) => options.ResidualStress is { } pattern
        && (pattern.Pattern != StressPattern.Bands || pattern.Width * wall.Thickness * (pattern.Tension + 1) < wall.Width);
}

/// <summary>A flat plate along the girder.</summary>
/// <param name="First">The start of its first edge.</param>
/// <param name="Second">The start of its second edge.</param>
/// <param name="End">The x at which it stops.</param>
/// <param name="Section">The I-section whose web or flange it is, if any.</param>
internal sealed record Lengthwise(Xyz First, Xyz Second, double End, GirderSegment? Section = null)
{
    /// <summary>The unit vector from its first edge to its second.</summary>
    public Xyz Across => (Second - First).Unit;

    /// <summary>The first edge's coordinate in that direction.</summary>
    public double From => First.Dot(Across);

    public double To => Second.Dot(Across);
}

/// <summary>Where a longitudinal stiffener stands.</summary>
/// <param name="Start">The start of its axis, on the mid-surface of its plate.</param>
/// <param name="End">The x at which it stops.</param>
/// <param name="Outward">The unit vector towards its tip.</param>
/// <param name="Aside">The unit vector along which an angle's flange points.</param>
/// <param name="Thickness">The thickness of its plate.</param>
internal sealed record Seat(Xyz Start, double End, Xyz Outward, Xyz Aside, double Thickness)
{
    public Xyz At(ProfilePoint point) => Start + point.Aside * Aside + point.Height * Outward;
}
