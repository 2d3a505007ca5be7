using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>A flange between the webs of a box, with its stiffeners.</summary>
/// <param name="Part">Its name.</param>
/// <param name="Plate">Its plate.</param>
/// <param name="Stiffeners">Its stiffeners, which stand inside.</param>
/// <param name="StiffenerParts">Their names.</param>
/// <param name="Level">The height of its mid-surface.</param>
internal sealed record WideFlange(
    string Part, Flange Plate, FlangeStiffeners? Stiffeners, StiffenerParts StiffenerParts, double Level)
{
    public Bays Bays { get; } = new(Plate.Width, Stiffeners);

    /// <summary>The sign of y from it into the box.</summary>
    public int Inwards => Level > 0 ? -1 : 1;

    public static WideFlange Top(BoxGirder box) => new(Parts.TopFlange, box.Flange, box.Stiffeners, Parts.OnFlange, box.Height);

    public static WideFlange Bottom(BoxGirder box) =>
        new(Parts.BottomFlange, box.Bottom, box.BottomStiffeners, Parts.OnBottom, 0);

    public static WideFlange Compressed(BoxGirder box, BoxRegion region) => region.IsHogging ? Bottom(box) : Top(box);

    /// <summary>Whether a height lies in the plate or its stiffeners.</summary>
    public bool Reaches(double y) => Math.Abs(y - Level) <= Plate.Thickness + (Stiffeners?.Plate.Width ?? 0);
}
