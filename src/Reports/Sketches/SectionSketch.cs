using FemPlate.Analytical;

namespace FemPlate.Reports;

/// <summary>
/// A cross-section with the keys of its plates. Its z runs to the right, and its y up from the web's lower edge.
/// </summary>
internal sealed class SectionSketch
{
    // In pixels: the most that the section takes, the room above it, and that for its vertical dimensions.
    private const double Deepest = 170, Widest = 190, Headroom = 44, Beside = 44, Thinnest = 1.5;

    private static readonly string[] PlateKeys = ["thickness", "fy", "cover_width", "cover_thickness", "tube_depth"];
    private static readonly string[] ProfileKeys = ["width", "thickness", "flange_width", "base", "crown"];

    private readonly KeyedSketch _page;
    private readonly Callouts _left, _right;
    private readonly double _scale, _top, _depth, _halfWidth, _outside;

    /// <param name="page">The sketch.</param>
    /// <param name="top">The height at which it starts.</param>
    /// <param name="depth">That of the web.</param>
    /// <param name="width">Over all.</param>
    /// <param name="widest">The pixels that the width may take.</param>
    /// <param name="outside">How far tubes reach beyond the web.</param>
    public SectionSketch(KeyedSketch page, double top, double depth, double width, double widest = Widest, double outside = 0)
    {
        _page = page;
        _scale = Math.Min(Deepest / (depth + 2 * outside), widest / width);
        _outside = outside;
        _top = top + Headroom + _scale * outside;
        _depth = depth;
        _halfWidth = width / 2;
        _left = new(page, At(-_halfWidth, 0).X - Beside, -1);
        _right = new(page, At(_halfWidth, 0).X + Beside / 2, 1);
    }

    private double Dimensions => At(-_halfWidth, 0).X - Beside / 4;

    public Pixel At(double z, double y) => new(KeyedSketch.Width / 2 + _scale * z, _top + _scale * (_depth - y));

    /// <summary>A plate between two points, with its keys.</summary>
    public SectionSketch Plate(string? table, Pixel from, Pixel to, double thickness)
    {
        _page.Sketch.Line(new Pen(Pen.Ink, Math.Max(Thinnest, _scale * thickness)), from, to);
        Pixel pointed = from.X == to.X ? new(to.X, (from.Y + to.Y) / 2) : to;
        _right.Add(pointed, PlateKeys.Select(key => $"{table}.{key}").Where(_page.IsGiven));
        return this;
    }

    public SectionSketch Flange(string? table, Flange flange, FlangeSide side, double z = 0)
    {
        double y = side == FlangeSide.Top ? _depth + flange.Thickness / 2 : -flange.Thickness / 2;
        return Plate(table, At(z - flange.Width / 2, y), At(z + flange.Width / 2, y), flange.Thickness);
    }

    /// <summary>A cover plate or a tube on both flanges.</summary>
    public SectionSketch BuiltUp(Flange flange, FlangeBuildUp? built)
    {
        (double width, double height) = built switch
        {
            CoverPlate cover => (cover.Width, flange.Thickness + cover.Thickness),
            Tube tube => (flange.Width, tube.Depth),
            _ => (0, 0),
        };
        var pen = new Pen(Pen.Ink, Thinnest, built is Tube ? "none" : Pen.Ink);
        _page.Sketch.Box(pen, At(-width / 2, _depth), At(width / 2, _depth + height));
        _page.Sketch.Box(pen, At(-width / 2, 0), At(width / 2, -height));
        return this;
    }

    /// <summary>The stiffeners along a web at a z, on the side to which the sign points.</summary>
    public SectionSketch AlongWeb(IReadOnlyList<LongitudinalStiffener> stiffeners, Web web, double z, int sign, bool withKeys)
    {
        foreach (var (stiffener, table) in stiffeners.Zip(_page.Tables("longitudinal_stiffeners")))
        {
            double y = _depth - stiffener.Position;
            foreach (int side in stiffener.Paired ? [sign, -sign] : (int[])[sign])
            {
                Profile(stiffener.Profile, web.Thickness, point => At(z + side * point.Height, y - point.Aside));
            }

            if (withKeys)
            {
                _right.Add(At(z + sign * stiffener.Plate.Width, y), ProfileKeys.Select(key => $"{table}.{key}"));
                _left.Upright(table + ".position", At(-_halfWidth, _depth), At(z, y), Dimensions);
            }
        }

        return this;
    }

    /// <summary>The stiffeners along a plate at a y, on the side to which the sign points.</summary>
    public SectionSketch AlongPlate(string table, FlangeStiffeners? stiffeners, double thickness, double y, int sign)
    {
        for (int k = 1; k <= stiffeners?.Count; k++)
        {
            double z = _halfWidth * (2.0 * k / (stiffeners.Count + 1) - 1);
            Profile(stiffeners.Profile, thickness, point => At(z + point.Aside, y + sign * point.Height));
            string[] keys = k == stiffeners.Count ? ["count", .. ProfileKeys] : [];
            _right.Add(At(z, y + sign * stiffeners.Plate.Width), keys.Select(key => $"{table}.{key}"));
        }

        return this;
    }

    /// <summary>Adds the main dimensions, and returns the height that the section reaches.</summary>
    public double Finish(string topKey, double topWidth, double bottomWidth = 0, double bottomZ = 0)
    {
        const double Clear = 8, Lane = 36;
        new Lanes(_page).Add(topKey, At(-topWidth / 2, _depth), At(topWidth / 2, _depth))
            .Draw(At(0, _depth + _outside).Y - Lane, 1);
        var below = new Lanes(_page);
        if (_page.IsGiven("bottom_flange.width"))
        {
            below.Add("bottom_flange.width", At(bottomZ - bottomWidth / 2, 0), At(bottomZ + bottomWidth / 2, 0));
        }

        _left.Upright("web.depth", At(-_halfWidth, _depth), At(-_halfWidth, 0), Dimensions);
        return Math.Max(below.Draw(At(0, -_outside).Y + Clear), Math.Max(_left.Draw(), _right.Draw()));
    }

    private void Profile(StiffenerProfile profile, double plateThickness, Func<ProfilePoint, Pixel> at) =>
        profile.Walls(plateThickness).ForEach(wall => Plate(null, at(wall.From), at(wall.To), wall.Thickness));
}
