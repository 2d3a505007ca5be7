namespace FemPlate.Analytical;

/// <summary>What makes a flange more than one plate. It is of the flange's steel.</summary>
public abstract record FlangeBuildUp
{
    private protected FlangeBuildUp()
    {
    }

    /// <summary>The flange's rectangles, by their depth below its outer face.</summary>
    internal abstract Strip[] Strips(Flange flange);

    /// <summary>The plate with the same area and plastic moment. If that would be deeper, one of the same depth.</summary>
    internal Flange AsPlate(Flange flange)
    {
        var section = new Section(Strips(flange));
        double thickness = Math.Min(section.Depth, 4 * section.PlasticMoment / section.SquashLoad);
        return flange with { Width = section.Area / thickness, Thickness = thickness };
    }
}

/// <summary>A plate that is welded along the middle of a flange's outer face. Lengths in mm.</summary>
/// <param name="Width">Its width, at most the flange's.</param>
/// <param name="Thickness">Its thickness.</param>
public sealed record CoverPlate(double Width, double Thickness) : FlangeBuildUp
{
    internal override Strip[] Strips(Flange flange) =>
    [
        new(Width, 0, Thickness, flange.Steel.Fy),
        new(flange.Width, Thickness, Thickness + flange.Thickness, flange.Steel.Fy),
    ];
}

/// <summary>Makes a flange a rectangular tube, with the flange's width over all and its thickness in every wall.</summary>
/// <param name="Depth">The tube's depth over all, in mm.</param>
public sealed record Tube(double Depth) : FlangeBuildUp
{
    internal override Strip[] Strips(Flange flange)
    {
        var (width, wall, steel) = flange;
        double fy = steel.Fy;
        return [new(width, 0, wall, fy), new(2 * wall, wall, Depth - wall, fy), new(width, Depth - wall, Depth, fy)];
    }
}
