using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>Shapes of the compressed flange in one view of a box, of unit amplitude and positive into the box.</summary>
internal sealed class BoxWaves(BoxGirder box)
{
    private readonly double _bay = box.Bay;
    private readonly double _section = box.Region.Section;

    /// <summary>The flange's panels between its stiffeners.</summary>
    public Bays Bays { get; } = new(box.Flange.Width, box.Stiffeners);

    /// <summary>The shorter side of one panel between stiffeners and cross-frames.</summary>
    public double Side => Math.Min(Bays.Widest, _bay);

    /// <summary>The stiffeners' bow over the panels' buckles: 1/400 against 1/200 (EN 1993-1-5, table C.2).</summary>
    public double BowShare => box.AreaRatio() > 0 ? Math.Min(_bay, box.Flange.Width) / 2 / Side : 0;

    /// <summary>Waves over the whole flange, inwards where the moment is largest: the shapes of Lamas 5.3.</summary>
    public double Sine(double x, double z, Imperfection shape) =>
        Along(x, shape.WavesAlong) * Math.Sin(shape.WavesAcross * Math.PI * z / box.Flange.Width);

    /// <summary>Nearly square buckles, an odd number to a bay, that alternate from panel to panel.</summary>
    public double Local(double x, double z) => Along(x, box.Bays * OddWaves(Bays.Widest)) * Bays.Wave(z);

    /// <summary>One half-wave to a bay.</summary>
    public double Bow(double x, double z) => Along(x, box.Bays) * Math.Sin(Math.PI * z / box.Flange.Width);

    /// <summary>The odd number of half-waves in a bay that comes closest to a length.</summary>
    public int OddWaves(double length) => 2 * (int)(_bay / length / 2 + 1e-3) + 1;

    /// <summary>Half-waves over the span. An even number has no crest at mid-span, and is positive just before it.</summary>
    public double Along(double x, int waves) =>
        Math.Sin(waves * Math.PI * x / box.Span) * ((int)(waves * _section / box.Span - 1e-6) % 2 == 0 ? 1 : -1);
}
