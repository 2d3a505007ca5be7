using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>The keys of the imperfection, the welding stresses, the mesh and the analysis, common to all kinds.</summary>
internal static class OptionKeys
{
    private const string Auto = "auto";

    // The names of the shapes in the order of their enumeration, and one that switches a table off.
    private static readonly string[] Shapes = ["mode", "sine", "eurocode", "measured", "none"];
    private static readonly string[] OfScan = ["file", "part", "remove_plane", "smoothing", "origin"];

    public static AnalysisOptions Read(KeyReader keys, Analytical.StructuralModel model)
    {
        AnalysisOptions defaults = new AnalysisOptions().For(model);
        Restraints usual = Idealisation.Of(model).Restraints;
        static bool IsRefinement(object value) =>
            value is double || Auto.Equals(value as string, StringComparison.OrdinalIgnoreCase);
        List<Imperfection> imperfections = Imperfections(keys);
        ResidualStress? welding = keys.HasTable("residual_stress") ? Stresses(keys, model) : null;
        object? refine =
            keys.Take("mesh.refine", defaults.AutoRefine ? Auto : defaults.Refine, IsRefinement, "a number or \"auto\"");
        AnalysisOptions options = defaults with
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
        return LaboratoryKeys.Read(keys, options);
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
            if (imperfection.Shape == ImperfectionShape.Measured)
            {
                imperfection = imperfection with { Scan = Scan(keys, table) };
            }
            else if (isOff)
            {
                Array.ForEach(OfScan, name => keys.Allow($"{table}.{name}"));
            }
            else
            {
                keys.ForbidGiven(table, OfScan, "needs shape = \"measured\".");
            }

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

    private static Scan? Scan(KeyReader keys, string table)
    {
        string? name = keys.Text(table + ".file");
        string? part = keys.Given(table + ".part") is null
            ? keys.Text(table + ".part")
            : ScannedShape.PartNames[keys.Choice(table + ".part", 0, ScannedShape.PartNames)];
        bool removePlane = keys.Flag(table + ".remove_plane", false);
        double? smoothing = keys.OptionalNumber(table + ".smoothing");
        Xyz origin = keys.Point(table + ".origin") ?? default;
        var columns = new ScanColumns(
            table, keys.Column(table + ".columns.x"), keys.Column(table + ".columns.y"), keys.Column(table + ".columns.z"));
        Xyz[]? points = keys.File(
            table + ".file",
            name,
            (origin, columns),
            path => Array.ConvertAll(ScanFile.Read(path, columns), point => point + origin));
        return points is null ? null : new(points)
        {
            Part = part,
            RemovePlane = removePlane,
            Smoothing = smoothing,
            Name = Path.GetFileName(name)!,
            Table = table,
        };
    }

    private static ResidualStress Stresses(KeyReader keys, Analytical.StructuralModel model)
    {
        const string Table = "residual_stress";
        var defaults = new ResidualStress();
        StressPattern usual = keys.Given(MeasuredStresses.Key) is null ? defaults.Pattern : StressPattern.Measured;
        var pattern = (StressPattern)keys.Choice(Table + ".pattern", (int)usual, ResidualStress.PatternNames);
        bool Takes(StressPattern owner, string name)
        {
            keys.ForbidGiven(
                Table, pattern == owner ? [] : [name], $"needs pattern = \"{ResidualStress.PatternNames[(int)owner]}\".");
            return pattern == owner;
        }

        string? onlyPart = model is Analytical.PlatePanel ? Parts.Plate : null;
        return new ResidualStress
        {
            Pattern = pattern,
            Tension = keys.Number(Table + ".tension", defaults.Tension),
            Width = Takes(StressPattern.Bands, "width") ? keys.Number(Table + ".width", defaults.Width) : defaults.Width,
            Throat = Takes(StressPattern.FlameCut, "throat") ? keys.OptionalNumber(Table + ".throat") : null,
            Readings = Takes(StressPattern.Measured, "file")
                ? keys.File(MeasuredStresses.Key, keys.Text(MeasuredStresses.Key), Table, path => StressFile.Read(path, onlyPart))
                    ?? []
                : [],
        };
    }
}
