using System.Text.RegularExpressions;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>The types of <c>*DLOAD</c> and <c>*DSLOAD</c>, as the loads of a magnitude of 1.</summary>
internal static partial class SpreadLoads
{
    public const string Names =
        "P, HP, GRAV, BX, BY, BZ, CENTRIF, TRVEC, TRSHR, EDNOR, EDSHR, EDTRA, EDMOM, EDLD, PX, PY, PZ, P1 or P2";

    public static bool IsKnown(string type) => Known().IsMatch(Card.Normal(type));

    /// <summary>On a face of a shell or on a side, as consistent nodal loads at rest.</summary>
    /// <param name="line">Its data line.</param>
    /// <param name="type">Its type, without the number of a side.</param>
    /// <param name="facet">Where it acts. A pressure pushes against the face that is named.</param>
    public static IReadOnlyList<PointLoad> OnFacet(DataLine line, string type, Facet facet)
    {
        int entries = type is "TRVEC" or "TRSHR" or "EDLD" ? 6 : type == "HP" ? 5 : 3;
        line.AtMost(entries, "place, type, magnitude"
            + (entries == 6 ? ", x, y, z" : entries == 5 ? ", z at zero, z at the magnitude" : ""));
        Xyz given = entries == 6 ? line.Direction(3, "the direction") : default;
        if (facet.Side is { } side)
        {
            return facet.Element.SpreadOnSide(side, (at, along) => type switch
            {
                "EDNOR" => (at.Normal.Cross(along), default),
                "P" => (at.Thickness * at.Normal.Cross(along), default),
                "EDSHR" => (along, default),
                "EDTRA" => (-at.Normal, default),
                "EDMOM" => (default, along),
                "EDLD" => (given, default),
                _ => throw line.Fault($"{type} acts on a face, and this is a side of a shell."),
            });
        }

        return facet.Element.Spread(at => type switch
        {
            "HP" => -SenseOf(facet, line) * Depth(line, at.Position.Z) * at.Normal,
            "TRVEC" => given,
            "TRSHR" => at.Normal.Cross(given).Cross(at.Normal) is { Length: > 0 } tangent
                ? tangent.Unit
                : throw line.Fault("the direction is normal to the shell."),
            _ => throw line.Fault($"{type} needs a side of a shell: a surface of E1 to E4, or the side's number after the type."),
        });
    }

    public static int SenseOf(Facet facet, DataLine line) =>
        facet.Sense != 0 ? facet.Sense : throw line.Fault("a pressure needs a surface that names SPOS or SNEG.");

    /// <summary>The acceleration at a place, for a square of the angular speed of 1.</summary>
    public static Func<Xyz, Xyz> Centrifugal(DataLine line)
    {
        Xyz through = line.AtMost(9, "element, CENTRIF, magnitude, a point, a direction").Vector(3, "the point");
        Xyz axis = line.Direction(6, "the axis");
        return place => axis.Cross(place - through).Cross(axis);
    }

    /// <summary>P1 and P2 act along the axes of the section, and the others along the global ones.</summary>
    public static IReadOnlyList<PointLoad> OnBeam(DataLine line, string type, Beam beam)
    {
        line.AtMost(3, "element, type, magnitude");
        return beam.Spread((first, second) =>
            type switch { "P1" => first, "P2" => second, _ => Xyz.Along((Axis)(type[1] - 'X')) });
    }

    /// <summary>The share of a hydrostatic pressure at a height.</summary>
    private static double Depth(DataLine line, double z)
    {
        double surface = line.Number(3, "the height of zero pressure", 0), full =
            line.Number(4, "the height of the magnitude", 0);
        return full != surface
            ? Math.Max(0, (z - surface) / (full - surface))
            : throw line.Fault("the two heights of HP must differ.");
    }

    [GeneratedRegex("^(P[XYZ12]?|HP|GRAV|B[XYZ]|CENTRIF|TRVEC|TRSHR|ED(NOR|SHR|TRA|MOM|LD)[1-4]?)$")]
    private static partial Regex Known();
}
