using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>A <c>*MATERIAL</c>.</summary>
/// <param name="Card">Its card.</param>
/// <param name="Metal">Null unless it is isotropic.</param>
/// <param name="Elastic">Its elasticity in a plate.</param>
internal sealed record DeckMaterial(Card Card, ShellMaterial? Metal, Orthotropic Elastic);

/// <summary>Reads the materials with their options, each when it is first named.</summary>
internal sealed class MaterialReader(MeshReader root, bool isHeated)
{
    private const string OneTemperature = "data that depends on temperature is not supported; keep one line.";

    private readonly Dictionary<string, DeckMaterial> _read = new(StringComparer.OrdinalIgnoreCase);

    public bool IsHeated => isHeated;

    /// <summary>Whether any that has been read so far expands with heat.</summary>
    public bool Expands => _read.Values.Any(material => material.Elastic.Expansion != default);

    public DeckMaterial Named(string name, Place place) => _read.TryGetValue(name, out DeckMaterial? known) ? known
        : _read[name] = root.Named("MATERIAL").Where(card => card.Is("NAME", name)).ToList() switch
        {
            [] => throw place.Fault($"there is no material named {name}."),
            [var only] => Read(only),
            [.., var last] => throw last.Fault($"there are two materials named {name}; rename one."),
        };

    /// <summary>The material of a beam or a truss.</summary>
    public ShellMaterial ForRods(Card section) =>
        Named(section.Required("MATERIAL"), section.Place).Metal is { Cyclic: null } metal
        ? metal
        : throw section.Fault("needs an isotropic material, with its hardening as a table.");

    private static ShellMaterial Isotropic(Card elastic)
    {
        DataLine line = elastic.Only(OneTemperature).AtMost(3, "Young's modulus, Poisson's ratio");
        double e = line.Positive(0, "Young's modulus"), nu = line.Number(1, "Poisson's ratio", 0);
        if (line[1] == "0" && line[2] is [>= '1' and <= '9', ..] && line[2].All(char.IsAsciiDigit))
        {
            throw line.Fault($"0,{line[2]} looks like a decimal comma. Write 0.{line[2]}, or leave out the temperature.");
        }

        return nu is > -1 and < 0.5
            ? new(e, nu)
            : throw line.Fault($"Poisson's ratio must lie between -1 and 0.5, but is {line[1]}.");
    }

    private static Orthotropic Directed(Card elastic, string type)
    {
        double[] c = elastic.Numbers("a constant");
        int needed = type == "LAMINA" ? 6 : 9;
        if (c.Length < needed || c.Length > needed + 1)
        {
            throw elastic.Fault(
                c.Length < needed ? $"TYPE={type} needs {needed} constants, but has {c.Length}." : OneTemperature);
        }

        // Plane stress leaves these of the stiffness.
        double q11 = c[0] - c[3] * c[3] / c[5], q12 = c[1] - c[3] * c[4] / c[5], q22 = c[2] - c[4] * c[4] / c[5];
        Orthotropic material = type switch
        {
            "LAMINA" => new(c[0], c[1], c[2], c[3], c[4], c[5]),
            "ENGINEERING CONSTANTS" => new(c[0], c[1], c[3], c[6], c[7], c[8]),
            _ => new(q11 - q12 * q12 / q22, q22 - q12 * q12 / q11, q12 / q22, c[6], c[7], c[8]),
        };
        return material.IsStable
            ? material
            : throw elastic.Fault("the moduli must be positive, and the square of nu12 below E1/E2.");
    }

    /// <summary>The constants of Voce and Chaboche.</summary>
    private static ShellMaterial Cyclic(ShellMaterial metal, Card plastic, Card? cyclic)
    {
        int count = plastic.Whole("NUMBER BACKSTRESSES", 1) ?? 1;
        double[] c = plastic.Numbers("a constant");
        if (c.Length is 0 || (c.Length - 1) / 2 != count || c[0] <= 0 || Array.Exists(c[..(1 + 2 * count)], value => value < 0))
        {
            throw plastic.Fault(
                $"needs the yield stress, and then C and gamma of {count} back stress(es), none of them negative.");
        }

        DataLine? line = cyclic is null ? null
            : cyclic.Has("PARAMETERS") ? cyclic.Only(OneTemperature).AtMost(4, "yield stress, Q, b")
            : throw cyclic.Fault("needs PARAMETERS beside a *PLASTIC with DATATYPE=PARAMETERS.");
        double fy = line?.Positive(0, "the yield stress") ?? c[0], q = line?.Number(1, "Q") ?? 0, b = line?.Number(2, "b") ?? 0;
        return b < 0 || fy + q <= 0 ? throw cyclic!.Fault("b must not be negative, and Q must leave a yield stress.") : metal with
        {
            Flow = [new(0, fy)],
            Cyclic = new(q, b, [.. Enumerable.Range(0, count).Select(k => (c[1 + 2 * k], c[2 + 2 * k]))]),
        };
    }

    private DeckMaterial Read(Card card)
    {
        Card elastic = card.Child("ELASTIC") ?? throw card.Fault($"material {card.Text("NAME")} needs *ELASTIC.");
        string type = elastic.Choice("TYPE", "ISOTROPIC", "ISO", "LAMINA", "ENGINEERING CONSTANTS", "ORTHOTROPIC", "ORTHO");
        DataLine? mass = card.Child("DENSITY")?.Only(OneTemperature).AtMost(2, "density");
        double density = mass?.Number(0, "the density") is not (null or 0) ? mass.Value.Positive(0, "the density") : 0;
        var expansion = Expansion(card);
        ShellMaterial? metal = type.StartsWith("ISO", StringComparison.Ordinal) ? Isotropic(elastic) : null;
        double shear = metal?.E / (2 + 2 * metal?.Nu) ?? 0;
        Orthotropic plate = metal is null ? Directed(elastic, type) : new(metal.E, metal.E, metal.Nu, shear, shear, shear);
        metal = metal is not null && expansion.First == expansion.Second
            ? WithHardening(metal with { Density = density, Expansion = expansion.First }, card)
            : card.Child("PLASTIC") is { } plastic
                ? throw plastic.Fault("needs an isotropic material; orthotropic ones stay elastic.")
            : null;
        return new(card, metal, plate with { Density = density, Expansion = expansion });
    }

    private (double First, double Second) Expansion(Card material)
    {
        if (!isHeated || material.Child("EXPANSION") is not { } card)
        {
            return default;
        }

        bool directed = Keywords.Wake(card).Choice("TYPE", "ISO", "ISOTROPIC", "ORTHO", "ORTHOTROPIC").StartsWith('O');
        DataLine line = card.Only(OneTemperature).AtMost(directed ? 4 : 2, "the coefficients of expansion");
        return (line.Number(0, "the expansion"), line.Number(directed ? 1 : 0, "the expansion"));
    }

    private ShellMaterial WithHardening(ShellMaterial metal, Card card)
    {
        Card? plastic = card.Child("PLASTIC"), cyclic = card.Child("CYCLICHARDENING");
        string? hardening = plastic?.Choice("HARDENING", "ISOTROPIC", "KINEMATIC", "COMBINED");
        if (hardening != "COMBINED" && (cyclic ?? (plastic?.Has("DATATYPE") == true ? plastic : null)) is { } stray)
        {
            throw stray.Fault("needs a *PLASTIC with HARDENING=COMBINED.");
        }

        if (plastic is null || plastic.Choice("DATATYPE", "HALF CYCLE", "PARAMETERS") == "PARAMETERS")
        {
            return plastic is null ? metal : Cyclic(metal, plastic, cyclic);
        }

        if (hardening == "COMBINED" && cyclic is null)
        {
            root.Draft.Warnings.Add(
                $"The half cycle of line {plastic.Place.Line} is followed as a kinematic curve. Abaqus fits back "
                + "stresses to it, which differ once the load is reversed; give DATATYPE=PARAMETERS to settle it.");
        }

        metal = metal with { Flow = Curve(plastic), KinematicShare = hardening == "ISOTROPIC" ? 0 : 1 };
        return cyclic is null ? metal
            : cyclic.Has("PARAMETERS") ? throw cyclic.Fault("with PARAMETERS needs a *PLASTIC with DATATYPE=PARAMETERS.")
            : Combined(metal, Curve(cyclic), cyclic);
    }

    private static YieldPoint[] Curve(Card card)
    {
        var curve = new YieldPoint[Math.Max(card.LineCount, 1)];
        for (int k = 0; k < curve.Length; k++)
        {
            DataLine line = card.Line(k).AtMost(3, "stress, plastic strain");
            curve[k] = new YieldPoint(line.Number(1, "the plastic strain", 0), line.Positive(0, "the yield stress"));
            string? fault = line.Number(2, "the temperature", 0) != card.Line(0).Number(2, "the temperature", 0)
                    ? "data that depends on temperature is not supported; keep one curve."
                : k == 0 ? curve[0].PlasticStrain == 0 ? null : "the first plastic strain must be 0."
                : curve[k].PlasticStrain <= curve[k - 1].PlasticStrain ? "the plastic strain must rise from line to line."
                : curve[k].Stress < curve[k - 1].Stress ? "softening is not supported; leave out upper yield and necking."
                : null;
            if (fault is not null)
            {
                throw line.Fault(fault);
            }
        }

        return curve;
    }

    /// <summary>The rises of the kinematic and the isotropic curve add up. One share must describe all of them.</summary>
    private static ShellMaterial Combined(ShellMaterial kinematic, YieldPoint[] isotropic, Card card)
    {
        YieldPoint[] moving = [.. kinematic.Flow];
        double fy = moving[0].Stress, rise = moving[^1].Stress + isotropic[^1].Stress - 2 * fy;
        double share = rise > 0 ? (moving[^1].Stress - fy) / rise : 0;
        YieldPoint[] sum = [.. moving.Zip(isotropic, (a, b) => b with { Stress = a.Stress + b.Stress - fy })];
        bool proportional = moving.Length == isotropic.Length && isotropic[0].Stress == fy && moving.Zip(sum).All(pair =>
            pair.First.PlasticStrain == pair.Second.PlasticStrain
            && Math.Abs(pair.First.Stress - fy - share * (pair.Second.Stress - fy)) < 1e-4 * fy);
        return proportional
            ? kinematic with { Flow = sum, KinematicShare = share }
            : throw card.Fault("must have the yield stress and the strains of *PLASTIC, and rise in proportion to it.");
    }
}
