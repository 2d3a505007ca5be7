using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The imperfection that the options ask for.</summary>
internal sealed class InitialShape
{
    // A mode that bulges the web by less than this share of its largest translation is not the web's.
    private const double WebMode = 0.3;

    private readonly List<string> _parts = [];

    public InitialShape(ShellPreset preset, IReadOnlyList<Imperfection> shapes, IReadOnlyList<Shape> modes)
    {
        Shape = new Shape(preset.Mesh);
        foreach (Imperfection shape in shapes)
        {
            if (shape.Scan is not null)
            {
                var scanned = new ScannedShape(preset, shape, modes);
                Shape += scanned.Shape;
                _parts.Add(scanned.Description);
                Scans.Add(scanned.Result);
                Warnings.AddRange(scanned.Result.Fit.Warnings);
                continue;
            }

            double amplitude = shape.AmplitudeFor(preset.PanelSide);
            Shape += amplitude * (shape.Shape == ImperfectionShape.Sine ? Sine(preset, shape) : Mode(preset, shape, modes));
            _parts[^1] = Invariant($"{amplitude:0.###} mm of ") + _parts[^1];
        }
    }

    public Shape Shape { get; }

    public List<string> Warnings { get; } = [];

    public List<ScanResult> Scans { get; } = [];

    public string Name => string.Join(" plus ", _parts);

    public Assumption Assumption => new("Imperfection", _parts.Count == 0 ? "None." : Name + ", free of stress.");

    /// <summary>The number of buckling modes that the shapes refer to; at least the one that gives the critical load.</summary>
    public static int ModesNeeded(IReadOnlyList<Imperfection> shapes)
    {
        int most = 1;
        foreach (Imperfection shape in shapes)
        {
            most = Math.Max(
                most, shape.Shape == ImperfectionShape.Mode ? shape.Mode : shape.Scan is null ? 1 : ScannedShape.Modes);
        }

        return most;
    }

    /// <summary>Whether a half model can hold the shapes. Of the modes only the first is known to be the whole model's.</summary>
    public static bool AreSymmetric(IReadOnlyList<Imperfection> shapes) =>
        shapes.All(shape => shape.Shape == ImperfectionShape.Sine ? shape.WavesAlong % 2 == 1 : shape is { Mode: 1, Scan: null });

    private Shape Sine(ShellPreset preset, Imperfection shape)
    {
        _parts.Add(Invariant($"{shape.WavesAlong} x {shape.WavesAcross} sine half-waves"));
        return new Shape(preset.Mesh, point => preset.Sine(point, shape));
    }

    private Shape Mode(ShellPreset preset, Imperfection shape, IReadOnlyList<Shape> modes)
    {
        if (shape.Mode > modes.Count)
        {
            throw new ModelException("imperfection.mode", Invariant(
                $"is {shape.Mode}, but the structure has {modes.Count} buckling mode(s); use shape = \"sine\"."));
        }

        Shape mode = modes[shape.Mode - 1];
        Shape? completed = shape is { Mode: 1, Complete: true } ? preset.Completed(1 * mode, shape) : null;
        _parts.Add(Invariant($"buckling mode {shape.Mode}") + (completed is null ? "" : ", completed where it is flat"));
        bool onePlate = preset.Mesh.Elements[0].Section == preset.Mesh.Elements[^1].Section;
        if (completed is null && !onePlate && shape.Amplitude != 0
            && new Panel(preset.Panel, Axis.Y, Axis.Z).LargestBulge(node => mode[node]) < WebMode)
        {
            Warnings.Add(Invariant($"Buckling mode {shape.Mode} is mainly one of a flange, a stiffener or the whole ")
                + "girder, and leaves the web almost flat. Add a sine imperfection or a higher mode.");
        }

        return completed ?? mode;
    }
}
