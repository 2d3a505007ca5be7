using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>The keys of the imperfection, the welding stresses, the mesh and the analysis, common to all kinds.</summary>
internal static class OptionKeys
{
    private const string Auto = "auto";

    // The names of the shapes in the order of their enumeration, and one that switches a table off.
    private static readonly string[] Shapes = ["mode", "sine", "eurocode", "none"];

    public static AnalysisOptions Read(KeyReader keys, Analytical.StructuralModel model) =>
        Read(keys, new AnalysisOptions().For(model), Idealisation.Of(model).Restraints);

    /// <summary>
    /// Options changed by settings of the form <c>key=value</c>. An imperfection replaces those that were there.
    /// </summary>
    /// <exception cref="Analytical.ModelException">A setting is faulty, or is not one of these keys.</exception>
    public static AnalysisOptions With(this AnalysisOptions options, IEnumerable<string> settings)
    {
        var keys = new KeyReader(new KeyFile("--set", []).With(settings));
        var changed = Read(keys, options, new Restraints());
        changed = keys.HasTable("imperfection") ? changed : changed with { Imperfections = options.Imperfections };
        keys.Finish(changed.Problems());
        return changed;
    }

    private static AnalysisOptions Read(KeyReader keys, AnalysisOptions defaults, Restraints usual)
    {
        static bool IsRefinement(object value) =>
            value is double || Auto.Equals(value as string, StringComparison.OrdinalIgnoreCase);
        List<Imperfection> imperfections = Imperfections(keys);
        ResidualStress? welding = keys.HasTable("residual_stress") ? WeldingStress(keys, defaults) : defaults.ResidualStress;
        object? refine =
            keys.Take("mesh.refine", defaults.AutoRefine ? Auto : defaults.Refine, IsRefinement, "a number or \"auto\"");
        return defaults with
        {
            Imperfections = imperfections,
            ResidualStress = welding,
            Refine = refine as double? ?? 1,
            AutoRefine = refine is string,
            MeshTolerance = keys.OptionalNumber("mesh.tolerance", defaults.MeshTolerance),
            Restraints = Restraint.All.Aggregate(defaults.Restraints, (all, each) => ReadRestraint(keys, each, all, usual)),
            Symmetry = keys.OptionalFlag("mesh.symmetry", defaults.Symmetry),
            Method = (PathControl)keys.Choice(
                "analysis.method", (int)defaults.Method, "arc-length", "displacement", "load", "relaxation", "finite-difference"),
            Plasticity =
                (Plasticity)keys.Choice("analysis.plasticity", (int)defaults.Plasticity, "layered", "ilyushin", "ivanov"),
            GradualYield = keys.OptionalFlag("analysis.gradual_yield") ?? defaults.GradualYield,
            ThicknessPoints = keys.Integer("analysis.thickness_points", defaults.ThicknessPoints),
            LoadDrop = keys.OptionalNumber("analysis.load_drop", defaults.LoadDrop),
            StrainLimit = keys.Number("analysis.strain_limit", defaults.StrainLimit),
            MaxLoadKn = keys.OptionalNumber("analysis.max_load", defaults.MaxLoadKn),
            MaxDisplacementMm = keys.OptionalNumber("analysis.max_displacement", defaults.MaxDisplacementMm),
            MaxSteps = keys.Integer("analysis.max_steps", defaults.MaxSteps),
            StepScale = keys.Number("analysis.step_scale", defaults.StepScale),
        };
    }

    private static List<Imperfection> Imperfections(KeyReader keys)
    {
        var tables = keys.Tables("imperfection");
        List<Imperfection> shapes = [];
        foreach (string table in tables.Count == 0 ? ["imperfection"] : tables)
        {
            // "none" switches a table off whatever else it holds, so that --set can do so.
            var defaults = new Imperfection();
            int shape = keys.Choice(table + ".shape", (int)defaults.Shape, Shapes);
            bool isOff = shape == Shapes.Length - 1;
            int Number(string name, int otherwise, ImperfectionShape owner, string reason)
            {
                if (shape == (int)owner || (isOff && keys.Given($"{table}.{name}") is not null))
                {
                    return keys.Integer($"{table}.{name}", otherwise);
                }

                keys.Forbid($"{table}.{name}", reason);
                return otherwise;
            }

            int mode = Number("mode", defaults.Mode, ImperfectionShape.Mode, "needs shape = \"mode\".");
            var imperfection = new Imperfection
            {
                Shape = isOff ? defaults.Shape : (ImperfectionShape)shape,
                Amplitude = keys.OptionalNumber(table + ".amplitude"),
                Reversed = keys.Flag(table + ".reversed", false),
                Complete = keys.Flag(table + ".complete", true),
                GivenMode = mode == defaults.Mode ? null : mode,
                WavesAlong = Number("waves_along", defaults.WavesAlong, ImperfectionShape.Sine, "needs shape = \"sine\"."),
                WavesAcross = Number("waves_across", defaults.WavesAcross, ImperfectionShape.Sine, "needs shape = \"sine\"."),
            };
            if (isOff)
            {
                keys.OptionalFlag(table + ".search");
            }
            else
            {
                shapes.Add(WithSearch(keys, table, imperfection, isAlone: tables.Count <= 1));
            }
        }

        return shapes;
    }

    /// <summary>The worst shape is sought if the table leaves it open. The key says so among the resolved ones.</summary>
    private static Imperfection WithSearch(KeyReader keys, string table, Imperfection shape, bool isAlone)
    {
        string key = table + ".search";
        if (shape.Shape == ImperfectionShape.Mode && shape.IsOpen && isAlone)
        {
            return keys.Flag(key, keys.Given(table + ".mode") is null) ? shape : shape with { Mode = 1 };
        }

        bool searches = shape.Shape == ImperfectionShape.Eurocode;
        if (keys.Flag(key, searches) != searches)
        {
            keys.Forbid(key, searches
                ? "\"eurocode\" always seeks its worst combination. Remove this key."
                : "needs an imperfection that leaves shape, amplitude and sign open. Remove this key, or the others.");
        }

        return shape;
    }

    /// <summary>The usual choice stays open, so that the options also suit another kind of model.</summary>
    private static Restraints ReadRestraint(KeyReader keys, Restraint restraint, Restraints all, Restraints usual)
    {
        if (keys.Given(restraint.Key) is null && restraint.Read(usual) is null)
        {
            keys.Forbid(restraint.Key, "");
            return all;
        }

        bool held = keys.Choice(restraint.Key, restraint.Read(usual) == false ? 1 : 0, "held", "free") == 0;
        return held == restraint.Read(usual) ? all : restraint.With(all, held);
    }

    private static ResidualStress WeldingStress(KeyReader keys, AnalysisOptions options)
    {
        var defaults = options.ResidualStress ?? new ResidualStress();
        return new ResidualStress
        {
            Tension = keys.Number("residual_stress.tension", defaults.Tension),
            Width = keys.Number("residual_stress.width", defaults.Width),
        };
    }
}
