namespace FemPlate.Analytical;

/// <summary>One fault in a model.</summary>
/// <param name="Key">The model key at fault, as in a model file: <c>web.thickness</c>.</param>
/// <param name="Message">What is wrong and how to mend it.</param>
public sealed record ModelProblem(string Key, string Message)
{
    /// <summary>The file that holds the fault, if the model came from one.</summary>
    public string? File { get; init; }

    /// <summary>The line of that file, from 1.</summary>
    public int? Line { get; init; }

    /// <inheritdoc/>
    public override string ToString() =>
        (File is null ? "" : Line is null ? $"{File}: " : $"{File}:{Line}: ") + (Key.Length == 0 ? "" : $"{Key}: ") + Message;
}

/// <summary>Input that cannot be analysed, with every fault found in it.</summary>
/// <param name="problems">The faults.</param>
public sealed class ModelException(IReadOnlyList<ModelProblem> problems) : Exception(string.Join('\n', problems))
{
    /// <summary>Reports a single fault.</summary>
    public ModelException(string key, string message)
        : this([new ModelProblem(key, message)])
    {
    }

    /// <summary>The faults.</summary>
    public IReadOnlyList<ModelProblem> Problems { get; } = problems;
}
