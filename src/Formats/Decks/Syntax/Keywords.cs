using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>Where a keyword may stand.</summary>
[Flags]
internal enum Within
{
    Model = 1,
    Part = 2,
    Material = 4,
    Step = 8,

    /// <summary>Under the card before it, as an option of that.</summary>
    Option = 16,
    Mesh = Model | Part,
    Anywhere = Mesh | Step,
}

/// <summary>The keywords and parameters that are understood. Anything else is refused, unless it cannot act.</summary>
internal static class Keywords
{
    private const string ShellSection =
        "ELSET,MATERIAL,OFFSET,COMPOSITE,SYMMETRIC,ORIENTATION,NODAL THICKNESS,LAYUP,CONTROLS,POISSON";
    private const string SpreadLoad = "OP,AMPLITUDE,FOLLOWER,CONSTANT RESULTANT";

    private static readonly (string Name, Within Where, string Parameters)[] Supported =
    [
        ("HEADING", Within.Model, "SPARSE"),
        ("FEMPLATE", Within.Model, "KN,SWITCH BRANCHES"),
        ("PART", Within.Model, "NAME"),
        ("END PART", Within.Part, ""),
        ("ASSEMBLY", Within.Model, "NAME"),
        ("END ASSEMBLY", Within.Model, ""),
        ("INSTANCE", Within.Model, "NAME,PART"),
        ("END INSTANCE", Within.Part, ""),
        ("PARAMETER", Within.Anywhere, ""),
        ("SYSTEM", Within.Mesh, ""),
        ("NODE", Within.Mesh, "NSET,INPUT,SYSTEM"),
        ("ELEMENT", Within.Mesh, "TYPE,ELSET,INPUT"),
        ("NSET", Within.Anywhere, "NSET,ELSET,GENERATE,INSTANCE,INTERNAL,UNSORTED"),
        ("ELSET", Within.Anywhere, "ELSET,GENERATE,INSTANCE,INTERNAL,UNSORTED"),
        ("IMPERFECTION", Within.Model, "FILE,STEP,NSET,INPUT,SYSTEM"),
        ("NORMAL", Within.Mesh, "TYPE"),
        ("SHELL SECTION", Within.Mesh, ShellSection + ",SECTION INTEGRATION"),
        ("SHELL GENERAL SECTION", Within.Mesh, ShellSection),
        ("TRANSVERSE SHEAR", Within.Option, ""),
        ("TRANSVERSE SHEAR STIFFNESS", Within.Option, ""),
        ("BEAM SECTION", Within.Mesh, "ELSET,MATERIAL,SECTION,OFFSET1,OFFSET2,POISSON,TEMPERATURE,LUMPED"),
        ("BEAM GENERAL SECTION", Within.Mesh, "ELSET,SECTION,DENSITY,POISSON,ZERO,LUMPED,MATERIAL,OFFSET1,OFFSET2"),
        ("SOLID SECTION", Within.Mesh, "ELSET,MATERIAL"),
        ("SPRING", Within.Mesh, "ELSET,NONLINEAR,ORIENTATION"),
        ("MASS", Within.Mesh, "ELSET"),
        ("TRANSFORM", Within.Mesh, "NSET,TYPE"),
        ("EQUATION", Within.Mesh, "INPUT"),
        ("RIGID BODY", Within.Mesh, "REF NODE,ROT NODE,NSET,ELSET,TIE NSET,PIN NSET,POSITION"),
        ("MPC", Within.Mesh, "INPUT"),
        ("COUPLING", Within.Mesh, "CONSTRAINT NAME,REF NODE,SURFACE,ORIENTATION"),
        ("KINEMATIC", Within.Option, ""),
        ("DISTRIBUTING", Within.Option, "WEIGHTING METHOD,COUPLING,ROTATIONAL COUPLING"),
        ("KINEMATIC COUPLING", Within.Mesh, "REF NODE,ORIENTATION"),
        ("TIE", Within.Mesh, "NAME,ADJUST,POSITION TOLERANCE,NO ROTATION,NO THICKNESS,TYPE"),
        ("MATERIAL", Within.Model, "NAME"),
        ("ELASTIC", Within.Material, "TYPE"),
        ("PLASTIC", Within.Material, "HARDENING,DATATYPE,NUMBER BACKSTRESSES"),
        ("CYCLIC HARDENING", Within.Material, "PARAMETERS"),
        ("DENSITY", Within.Material, ""),
        ("INITIAL CONDITIONS", Within.Model, "TYPE,INPUT"),
        ("BOUNDARY", Within.Model | Within.Step, "OP,FIXED,TYPE,LOAD CASE,AMPLITUDE"),
        ("STEP", Within.Model, "NAME,NLGEOM,INC,PERTURBATION,AMPLITUDE,UNSYMM,EXTRAPOLATION,CONVERT SDI"),
        ("END STEP", Within.Step, ""),
        ("STATIC", Within.Step, "RIKS,DIRECT,SOLVER,STABILIZE,FACTOR,ALLSDTOL,CONTINUE"),
        ("BUCKLE", Within.Step, "EIGENSOLVER,SOLVER"),
        ("FREQUENCY", Within.Step, "EIGENSOLVER,SOLVER,NORMALIZATION,STORAGE,SIM,ACOUSTIC COUPLING"),
        ("CLOAD", Within.Step, "OP,AMPLITUDE,FOLLOWER"),
        ("DLOAD", Within.Step, SpreadLoad),
        ("DSLOAD", Within.Step, SpreadLoad),
        ("TEMPERATURE", Within.Step, "OP,AMPLITUDE,INPUT"),
        ("NODE PRINT", Within.Step, "NSET,FREQUENCY,TOTALS,GLOBAL,SUMMARY,TIME POINTS"),
        ("EL PRINT", Within.Step, "ELSET,FREQUENCY,TOTALS,GLOBAL,SUMMARY,TIME POINTS,POSITION"),
    ];

    // Definitions that act only where something names them, or a temperature. Their parameters are checked only then.
    private static readonly (string Name, Within Where, string Parameters)[] Dormant =
    [
        ("SURFACE", Within.Anywhere, "NAME,TYPE,INTERNAL"),
        ("ORIENTATION", Within.Anywhere, "NAME,SYSTEM,DEFINITION"),
        ("AMPLITUDE", Within.Anywhere,
            "NAME,DEFINITION,TIME,VALUE,INPUT,FIXED INTERVAL,BEGIN,SMOOTH,SCALEX,SCALEY,SHIFTX,SHIFTY"),
        ("NODAL THICKNESS", Within.Mesh, "INPUT"),
        ("EXPANSION", Within.Material, "TYPE,ZERO"),
    ];

    private static readonly string[] Output =
    [
        "PREPRINT", "RESTART", "OUTPUT", "NODEOUTPUT", "ELEMENTOUTPUT", "CONTACTOUTPUT", "ENERGYOUTPUT", "INTEGRATEDOUTPUT",
        "INCREMENTATIONOUTPUT", "NODEFILE", "ELFILE", "CONTACTFILE", "ENERGYFILE", "SECTIONFILE", "CONTACTPRINT",
        "ENERGYPRINT", "SECTIONPRINT", "PRINT", "MONITOR", "FILEFORMAT",
    ];

    // What can act only through a keyword that is refused, and settings of another program's solver.
    private static readonly string[] Inert =
    [
        "SURFACEINTERACTION", "SURFACEBEHAVIOR", "FRICTION", "TIMEPOINTS", "CONDUCTIVITY", "SPECIFICHEAT", "LATENTHEAT",
        "INELASTICHEATFRACTION", "PHYSICALCONSTANTS", "DAMPING", "CONTROLS", "SOLVERCONTROLS", "SECTIONCONTROLS",
        "HOURGLASSSTIFFNESS", "FAILSTRESS", "FAILSTRAIN", "ELECTRICALCONDUCTIVITY",
    ];

    // Options of a material that are not supported. They cannot act in one that no section names.
    private static readonly string[] OfOtherMaterials =
    [
        "HYPERELASTIC", "HYPERFOAM", "VISCOELASTIC", "CREEP", "USERMATERIAL", "DEPVAR", "RATEDEPENDENT", "DAMAGEINITIATION",
        "DAMAGEEVOLUTION", "DEFORMATIONPLASTICITY", "POTENTIAL", "CONCRETEDAMAGEDPLASTICITY", "CONCRETECOMPRESSIONHARDENING",
        "CONCRETETENSIONSTIFFENING", "CONCRETECOMPRESSIONDAMAGE", "CONCRETETENSIONDAMAGE", "FLUIDCONSTANTS",
        "SPECIFICGASCONSTANT",
    ];

    private static readonly Dictionary<string, (string Name, Within Where, string Parameters)> Index =
        Supported.Concat(Dormant).ToDictionary(keyword => Card.Normal(keyword.Name));

    public static bool IsOutput(Card card) => Array.IndexOf(Output, card.Name) >= 0;

    public static bool IsInert(Card card) => Array.IndexOf(Inert, card.Name) >= 0;

    public static bool IsDormant(Card card) => Array.Exists(Dormant, keyword => Card.Normal(keyword.Name) == card.Name);

    public static bool IsOfMaterial(Card card) =>
        Array.IndexOf(OfOtherMaterials, card.Name) >= 0 || Index.GetValueOrDefault(card.Name).Where == Within.Material;

    /// <summary>Whether its data lines may stand in a file of their own.</summary>
    public static bool TakesInput(Card card) =>
        Index.GetValueOrDefault(card.Name).Parameters?.Split(',').Contains("INPUT") == true;

    /// <summary>The keyword that an option belongs under, by the start of its name.</summary>
    public static string OwnerOf(Card option) => option.Name is "KINEMATIC" or "DISTRIBUTING" ? "COUPLING" : "SHELL";

    /// <summary>Whether a word is a parameter that takes no value.</summary>
    public static bool IsSwitch(string word) =>
        Card.Normal(word)
            is "GENERATE" or "INTERNAL" or "UNSORTED" or "NLGEOM" or "PERTURBATION" or "RIKS" or "DIRECT" or "FIXED"
                or "COMPOSITE" or "STABILIZE" or "NODALTHICKNESS" or "NONLINEAR";

    public static Within PlaceOf(Card card) => Index[card.Name].Where;

    /// <summary>Notes that a dormant definition acts, and so must be understood.</summary>
    public static Card Wake(Card card)
    {
        card.IsUsed = true;
        return UnknownParameters(card).ToList() is [_, ..] unknown ? throw new ModelException(unknown) : card;
    }

    /// <summary>What is not understood of a card, as far as that can be told from the card alone.</summary>
    public static IEnumerable<ModelProblem> Refusals(Card card)
    {
        if (IsOutput(card) || IsInert(card) || IsDormant(card))
        {
            return [];
        }

        if (!Index.ContainsKey(card.Name))
        {
            string? nearest = Spelling.Nearest(card.Place.Keyword[1..], Index.Values.Select(keyword => keyword.Name));
            return
            [
                card.Place.Problem("is not supported, and leaving it out could change the answer. "
                    + (nearest is null ? "Remove it, or model it with the keywords of "
                    + "docs/decks.md." : $"Did you mean *{nearest}?")),
            ];
        }

        return [.. UnknownParameters(card), .. UnknownTypes(card)];
    }

    private static IEnumerable<ModelProblem> UnknownParameters(Card card)
    {
        string[] known = Index[card.Name].Parameters.Split(',');
        return card.Parameters.Where(given => !known.Any(name => Card.Normal(name) == Card.Normal(given))).Select(unknown =>
            card.Place.Problem($"the parameter {unknown} is not supported. "
                + (known[0] == "" ? "This keyword takes none." : $"These are: {string.Join(", ", known)}.")));
    }

    private static IEnumerable<ModelProblem> UnknownTypes(Card card) => card.Name switch
    {
        "ELEMENT" when ElementKind.Of(card) is null =>
        [
            card.Place.Problem($"elements of TYPE={card.Text("TYPE")} are not supported; mesh with "
                + $"{string.Join(", ", ElementKind.All.Select(kind => kind.Name))}."),
        ],
        "SYSTEM" when card.LineCount > 0 =>
            [card.Place.Problem("is supported only without data; give the nodes in the global axes.")],
        "DLOAD" or "DSLOAD" => card.Lines.Where(line => !SpreadLoads.IsKnown(line[1])).Select(line => line.Place.Problem(
            $"the load type \"{line[1]}\" is not supported; use {SpreadLoads.Names}.")),
        "MPC" =>
            card.Lines.Where(line => !CouplingReader.MpcTypes.Contains(Card.Normal(line[0]))).Select(line => line.Place.Problem(
            $"the type {line[0]} is not supported; use {string.Join(", ", CouplingReader.MpcTypes)}.")),
        _ => [],
    };
}
