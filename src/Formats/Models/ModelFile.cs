using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>A model file, read and checked: a structure and how to analyse it.</summary>
public sealed class ModelFile
{
    internal const int Format = 1;
    private readonly KeyReader _keys;

    /// <exception cref="ModelException">The model has faults. The reader still knows which keys it was asked for.</exception>
    internal ModelFile(KeyFile file, KeyReader keys)
    {
        _keys = keys;
        if (_keys.Integer("format", Format) > Format)
        {
            // Its other keys cannot be judged.
            throw new ModelException(
                [_keys.Locate(new("format", $"this version of FemPlate reads models up to format {Format}. Update it."))]);
        }

        var kind = ModelKinds.Read(_keys);
        (Path, Kind) = (file.Path, kind.Name);
        StructuralModel described = kind.Read(_keys);
        Model = described with { Factors = _keys.Factors(described) };
        Options = OptionKeys.Read(_keys, Model);
        _keys.Finish([.. Model.Problems(), .. Options.Problems(), .. Idealisation.Of(Model).Misplaced(Model, Options)]);
    }

    /// <summary>The structure and its load.</summary>
    public StructuralModel Model { get; }

    /// <summary>The mesh, the imperfection and the end of the run.</summary>
    public AnalysisOptions Options { get; }

    internal string Path { get; }

    internal string Kind { get; }

    /// <summary>The file's name without folder or extension.</summary>
    internal string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>Every key that applies, with the value used.</summary>
    internal IReadOnlyList<ResolvedKey> Keys => _keys.Resolved;

    /// <summary>The steel of each table that has one.</summary>
    internal IReadOnlyList<NamedSteel> Steels => _keys.Steels;

    /// <summary>The files that its keys name.</summary>
    internal IReadOnlyList<(string Key, string Path)> NamedFiles => _keys.NamedFiles;

    /// <summary>Reads a TOML model.</summary>
    /// <param name="path">The file.</param>
    /// <param name="settings">Values that replace the file's, such as <c>web.thickness=8</c>.</param>
    /// <exception cref="ModelException">The file cannot be read or has faults. All of them are listed.</exception>
    public static ModelFile Load(string path, params IEnumerable<string> settings)
    {
        string text = KeyFile.ReadText(path);
        KeyFile file;
        try
        {
            file = KeyFile.Parse(text, path);
        }
        catch (ModelException syntax)
        {
            var further = FaultsBehind(syntax.Problems, text, path, settings);
            throw new ModelException([.. syntax.Problems.Concat(further).OrderBy(problem => problem.Line ?? int.MaxValue)]);
        }

        return From(file.With(settings));
    }

    /// <exception cref="ModelException">The model has faults.</exception>
    internal static ModelFile From(KeyFile file) => new(file, new KeyReader(file));

    /// <exception cref="ModelException">Only the hand methods can calculate this model.</exception>
    internal ModelFile ForFiniteElements() =>
        Idealisation.Of(Model).Gap is { } gap ? throw new ModelException([_keys.Locate(gap)]) : this;

    /// <summary>Runs a calculation on the model, adding file and line to the faults that only it can find.</summary>
    internal T Locating<T>(Func<T> calculation)
    {
        try
        {
            return calculation();
        }
        catch (ModelException error)
        {
            throw new ModelException([.. error.Problems.Select(_keys.Locate)]);
        }
    }

    /// <summary>The faults of the other keys, if those of syntax lie in single values.</summary>
    private static IEnumerable<ModelProblem> FaultsBehind(
        IReadOnlyList<ModelProblem> syntax, string text, string path, IEnumerable<string> settings)
    {
        KeyFile? mended = null;
        try
        {
            mended = KeyFile.Parse(TomlSyntaxProblems.WithStandIns(text, syntax), path);
            From(mended.With(settings));
            return [];
        }
        catch (ModelException error)
        {
            return error.Problems.Where(problem => mended is not null && !syntax.Any(known => known.Line == problem.Line));
        }
    }
}
