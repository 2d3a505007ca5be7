using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>The cross-section of a <see cref="Beam"/>. Its axes 1 and 2 start at the beam's nodes.</summary>
public sealed class CrossSection
{
    // Simpson's points along the longer and the shorter side of a rectangle, and around a ring.
    private const int Along = 9, Across = 3, AcrossSolid = 5, Around = 16;
    private const double ShearOfRectangle = 5.0 / 6;

    private readonly RodFibre[] _fibres;
    private readonly (double, double) _shearCentre, _shearAreas;

    private CrossSection(
        IEnumerable<RodFibre> fibres, double torsion, (double, double) shearAreas, (double, double) shearCentre = default)
    {
        _fibres = [.. fibres];
        _shearAreas = shearAreas;
        _shearCentre = shearCentre;
        Torsion = torsion;
        ModellingException.Require(
            Area > 0 && torsion > 0
                && Array.TrueForAll(_fibres, fibre => fibre.Area >= 0 && double.IsFinite(fibre.Area + fibre.Y + fibre.Z)),
            "A cross-section needs positive sizes, and walls that fit within it.");
    }

    /// <summary>Its area.</summary>
    public double Area => _fibres.Sum(fibre => fibre.Area);

    /// <summary>St Venant's constant of torsion.</summary>
    public double Torsion { get; }

    /// <summary>A solid rectangle about the nodes, with its sizes along axes 1 and 2.</summary>
    public static CrossSection Rectangle(double width, double depth)
    {
        double shear = ShearOfRectangle * width * depth;
        return new(Block(-width / 2, width / 2, -depth / 2, depth / 2, AcrossSolid), TorsionOf(width, depth), (shear, shear));
    }

    /// <summary>A tube about the nodes; a solid rod if its wall is as thick as its outer radius.</summary>
    public static CrossSection Pipe(double radius, double thickness)
    {
        double inner = radius - thickness, hollow = inner / radius;
        IEnumerable<RodFibre> fibres =
            from ring in Simpson(inner, radius, AcrossSolid)
            from k in Enumerable.Range(0, Around)
            let way = double.SinCosPi(2.0 * k / Around)
            select new RodFibre(ring.At * way.CosPi, ring.At * way.SinPi, 2 * Math.PI * ring.At * ring.Weight / Around);

        // Cowper's factor, for a Poisson's ratio of 0.3.
        double square = Math.Pow(1 + hollow * hollow, 2);
        double shear = 7.8 * square / (8.8 * square + 23.6 * hollow * hollow) * Math.PI * (radius * radius - inner * inner);
        return new(fibres, Math.PI / 2 * (Math.Pow(radius, 4) - Math.Pow(inner, 4)), (shear, shear));
    }

    /// <summary>A solid ellipse about the nodes, with its sizes along axes 1 and 2.</summary>
    public static CrossSection Ellipse(double width, double depth)
    {
        CrossSection round = Pipe(0.5, 0.5);
        double area = width * depth, shear = area * round._shearAreas.Item1;
        return new(
            round._fibres.Select(fibre => new RodFibre(width * fibre.Y, depth * fibre.Z, area * fibre.Area)),
            Math.PI * Math.Pow(area, 3) / (16 * (width * width + depth * depth)),
            (shear, shear));
    }

    /// <summary>A box about the nodes, with its outer sizes, and its walls at +1, +2, -1 and -2.</summary>
    public static CrossSection Box(double width, double depth, (double Right, double Top, double Left, double Bottom) walls)
    {
        var (right, top, left, bottom) = walls;
        double y = width / 2, z = depth / 2;
        double across = width - (right + left) / 2, up = depth - (top + bottom) / 2;
        double torsion = 4 * Math.Pow(across * up, 2) / (up / right + up / left + across / top + across / bottom);
        return new(
            [
                .. Block(-y, y, z - top, z), .. Block(-y, y, -z, bottom - z),
                .. Block(y - right, y, bottom - z, z - top), .. Block(-y, left - y, bottom - z, z - top),
            ],
            torsion,
            (across * (top + bottom), up * (right + left)),
            (ShearCentreOfBox(across, up, right, left, top + bottom) + (left - right) / 4,
                ShearCentreOfBox(up, across, top, bottom, right + left) + (bottom - top) / 4));
    }

    /// <summary>An I or a T with its web along axis 2, and the nodes in the middle of its lower face.</summary>
    public static CrossSection I(
        double depth, double web, (double Width, double Thickness) lower, (double Width, double Thickness) upper)
    {
        double top = depth - upper.Thickness, clear = top - lower.Thickness;
        double ofLower = lower.Thickness * Math.Pow(lower.Width, 3), ofUpper = upper.Thickness * Math.Pow(upper.Width, 3);
        double centre = ofLower + ofUpper > 0
            ? (ofLower * lower.Thickness / 2 + ofUpper * (depth - upper.Thickness / 2)) / (ofLower + ofUpper)
            : depth / 2;
        double flanges = lower.Width * lower.Thickness + upper.Width * upper.Thickness;
        return new(
            [
                .. Block(-lower.Width / 2, lower.Width / 2, 0, lower.Thickness),
                .. Block(-web / 2, web / 2, lower.Thickness, top),
                .. Block(-upper.Width / 2, upper.Width / 2, top, depth),
            ],
            (lower.Width * Math.Pow(lower.Thickness, 3) + upper.Width * Math.Pow(upper.Thickness, 3)
                + clear * Math.Pow(web, 3)) / 3,
            (ShearOfRectangle * (flanges > 0 ? flanges : depth * web), depth * web),
            (0, centre));
    }

    /// <summary>An angle with its outer corner at the nodes, and a leg along each axis.</summary>
    public static CrossSection Angle((double Length, double Thickness) first, (double Length, double Thickness) second) => new(
        [.. Block(0, first.Length, 0, first.Thickness), .. Block(0, second.Thickness, first.Thickness, second.Length)],
        (first.Length * Math.Pow(first.Thickness, 3) + (second.Length - first.Thickness) * Math.Pow(second.Thickness, 3)) / 3,
        (ShearOfRectangle * first.Length * first.Thickness, ShearOfRectangle * second.Length * second.Thickness),
        (second.Thickness / 2, first.Thickness / 2));

    /// <summary>
    /// A section by its constants, with centroid and shear centre at the nodes. It suits only an elastic material.
    /// </summary>
    /// <param name="area">Its area, which also resists shear.</param>
    /// <param name="about1">The second moment about axis 1.</param>
    /// <param name="product">The product moment.</param>
    /// <param name="about2">The second moment about axis 2.</param>
    /// <param name="torsion">St Venant's constant.</param>
    public static CrossSection General(double area, double about1, double product, double about2, double torsion)
    {
        ModellingException.Require(about1 * about2 > product * product, "The product moment of a cross-section is too large.");
        double y = Math.Sqrt(2 * about2 / area), skew = 2 * product / (area * y), z = Math.Sqrt(2 * about1 / area - skew * skew);
        return new(
            [new(y, skew, area / 4), new(-y, -skew, area / 4), new(0, z, area / 4), new(0, -z, area / 4)], torsion, (area, area));
    }

    /// <summary>The same section moved along its axes, away from the nodes.</summary>
    public CrossSection Shifted(double along1, double along2) => new(
        _fibres.Select(fibre => new RodFibre(fibre.Y + along1, fibre.Z + along2, fibre.Area)), Torsion, _shearAreas,
        (_shearCentre.Item1 + along1, _shearCentre.Item2 + along2));

    internal RodSection ToKernel(Materials.Material material) =>
        new(_fibres, material, Torsion) { ShearAreas = _shearAreas, ShearCentre = _shearCentre };

    private static IEnumerable<(double At, double Weight)> Simpson(double from, double to, int points) =>
        Enumerable.Range(0, points).Select(k => (
            double.Lerp(from, to, k / (points - 1.0)),
            (k == 0 || k == points - 1 ? 1 : k % 2 == 1 ? 4 : 2) * (to - from) / (3 * (points - 1))));

    private static IEnumerable<RodFibre> Block(double left, double right, double bottom, double top, int across = Across)
    {
        bool wide = right - left > top - bottom;
        return
            from y in Simpson(left, right, wide ? Along : across)
            from z in Simpson(bottom, top, wide ? across : Along)
            where y.Weight * z.Weight != 0
            select new RodFibre(y.At, z.At, Math.Min(y.Weight, z.Weight) < 0 ? -1 : y.Weight * z.Weight);
    }

    /// <summary>Within 0.5 % of St Venant's series for a rectangle.</summary>
    private static double TorsionOf(double width, double depth)
    {
        double longer = Math.Max(width, depth), ratio = Math.Min(width, depth) / longer;
        return Math.Pow(longer, 4) * Math.Pow(ratio, 3) * (1.0 / 3 - 0.21 * ratio * (1 - Math.Pow(ratio, 4) / 12));
    }

    /// <summary>
    /// From the middle of a thin box towards the first of its two webs, by the shear flow that does not twist it.
    /// </summary>
    private static double ShearCentreOfBox(double span, double depth, double web, double otherWeb, double flanges)
    {
        // Flows are for a unit gradient of stress, from a cut in the middle of the other web.
        double flange = flanges / 2, inertia = Math.Pow(depth, 3) * (web + otherWeb) / 12 + flanges * span * depth * depth / 4;
        double atCorner = otherWeb * depth * depth / 8, alongFlange = flange * span * depth / 2;
        double inOther = otherWeb * Math.Pow(depth, 3) / 24, inFlanges = 2 * span * (atCorner + alongFlange / 2);
        double inWeb = depth * (atCorner + alongFlange) + web * Math.Pow(depth, 3) / 12;
        double closing =
            (inOther / otherWeb + inFlanges / flange + inWeb / web) / (depth / otherWeb + 2 * span / flange + depth / web);
        return ((inOther + inWeb) * span / 2 + inFlanges * depth / 2 - 2 * span * depth * closing) / inertia;
    }
}
