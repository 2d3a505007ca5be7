using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>The finished cases of a folder of results: one small file each, named by its key.</summary>
internal sealed class CaseStore(OutputFolder results)
{
    private readonly OutputFolder folder = results.Subfolder("cases");

    public CaseResult? Find(string key) =>
        folder.PathOf(FileOf(key)) is var path && File.Exists(path) ? CaseResult.Parse(File.ReadAllText(path)) : null;

    public void Save(string key, CaseResult result) => folder.Write(FileOf(key), result.Json);

    /// <summary>The checkpoint of a case, ready to continue if one fits. Any other is replaced in silence.</summary>
    public Checkpoint CheckpointOf(string key, Fem.IElementDevice? device)
    {
        var checkpoint = new Checkpoint(folder, $"{key}.{Checkpoint.FileName}", () => new(device, [("case", key)]), _ => { });
        if (File.Exists(checkpoint.Path))
        {
            checkpoint.Resume();
        }

        return checkpoint;
    }

    public IEnumerable<string> Keys() => !Directory.Exists(folder.Path) ? []
        : Directory.GetFiles(folder.Path, FileOf("*")).Select(path => Path.GetFileNameWithoutExtension(path));

    public void ForgetFailures()
    {
        foreach (string key in Keys().Where(key => Find(key) is { Status: CaseResult.Failed }))
        {
            File.Delete(folder.PathOf(FileOf(key)));
        }
    }

    private static string FileOf(string key) => key + ".json";
}
