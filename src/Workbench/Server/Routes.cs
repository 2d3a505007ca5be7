using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Reports;

namespace FemPlate.Workbench;

/// <summary>A model's text, and its file below the folder.</summary>
/// <param name="Name">That file, which need not exist.</param>
/// <param name="Text">The model.</param>
/// <param name="IsStored">Whether the text comes from that file.</param>
internal sealed record Opened(string Name, string Text, bool IsStored)
{
    public static Opened? Starter(string kind) =>
        ModelKinds.Find(kind) is { } found ? new(found.Name + ".toml", found.Starter, false) : null;

    public JsonObject ToJson() => new() { ["name"] = Name, ["text"] = Text, ["isStored"] = IsStored };
}

/// <summary>What the page can ask for. It keeps the model's text itself, and sends it with each request.</summary>
/// <param name="folder">Where it may read and write.</param>
/// <param name="first">Gives the model that a fresh page shows.</param>
internal sealed class Routes(Folder folder, Func<Opened> first)
{
    private readonly Drafts _drafts = new(folder);
    private readonly Jobs _jobs = new();

    private static RefusalException NotFound => new(HttpStatusCode.NotFound, "There is no such thing here.");

    public Reply Get(string path) => path.Split('/') switch
    {
        ["", var name] => Shipped.Page(name) ?? throw NotFound,
        ["", "runs", var id, var name] when int.TryParse(id, CultureInfo.InvariantCulture, out int number) =>
            _jobs[number].File(name) ?? throw NotFound,
        _ => throw NotFound,
    };

    public Reply Post(string path, Request request) => Reply.Json(path switch
    {
        "/api/first" => first().ToJson(),
        "/api/list" => List(),
        "/api/open" => Open(request.Text("source"), request.Text("name")).ToJson(),
        "/api/save" => Save(request),
        "/api/look" => Look(request),
        "/api/hand" => Hand(Read(request).Model, request.Flag("withWorksheets")),
        "/api/run" => Started(new SingleRun(Read(request))),
        "/api/sweep" => Started(Sweep(request)),
        "/api/cancel" => Done(() => JobOf(request).Cancel()),
        "/api/pin" => Done(() => _jobs.Pin(JobOf(request), request.Flag("isPinned"))),
        "/api/progress" => JobOf(request).Progress(_jobs.Runs, request.OptionalText("method")),
        "/api/runs" => new() { ["runs"] = Comparison.Rows(_jobs.Listed(request.OptionalNumber("id"))) },
        "/api/result" => RunOf(request).Result(),
        "/api/restore" => new Opened(RunOf(request).Draft.Name, RunOf(request).Draft.Text, false).ToJson(),
        _ => throw NotFound,
    });

    public void Stop() => _jobs.CancelAll();

    private static JsonObject Done(Action action)
    {
        action();
        return [];
    }

    private static JsonObject Describe(ModelProblem problem) =>
        new() { ["key"] = problem.Key, ["line"] = problem.Line, ["message"] = problem.Message };

    private static JsonObject Hand(ModelFile file, bool withWorksheets)
    {
        IReadOnlyList<HandResult> results = HandMethods.Evaluate(file.Model);
        var table = new HandTable(results);
        var page = HtmlPage.Part()
            .Verdict(file.Model is LaunchGirder launch ? file.Locating(() => LaunchVerdict.Of(launch)) : null);
        page = table.Verdict is { Length: > 0 } verdict ? page.Paragraph(verdict) : page;
        page.BriefHandLoads(table).Worksheets(withWorksheets ? results : []);
        return new() { ["html"] = page.Body };
    }

    private Draft Read(Request request) => _drafts.Read(request.Text("name"), request.Text("text"));

    private Job JobOf(Request request) => _jobs[(int)request.Number("id")];

    private SingleRun RunOf(Request request) => JobOf(request) as SingleRun ?? throw NotFound;

    private JsonObject Started(Job job) => new() { ["id"] = _jobs.Start(job), ["files"] = job.Draft.Files };

    private JsonObject List() => new()
    {
        ["file"] = folder.Models().ToJson(),
        ["starter"] = ModelKinds.Names.ToJson(),
        ["example"] = Shipped.Examples.ToJson(),
    };

    private Opened Open(string source, string name) => source switch
    {
        "file" => new(name, folder.Read(name), true),
        "starter" => Opened.Starter(name),
        _ => Shipped.Example(name) is { } text ? new(Path.GetFileName(name), text, false) : null,
    } ?? throw NotFound;

    private JsonObject Save(Request request) =>
        Done(() => folder.Save(
            request.Text("name"), request.Text("text"), request.OptionalText("stored"), request.Flag("replaces")));

    /// <summary>Applies any edit of the form, and describes the model that results.</summary>
    private JsonObject Look(Request request)
    {
        string text = request.Text("text");
        if (request.OptionalText("edit") is { } edit)
        {
            text = Form.Edit(Read(request), edit, request.Text("key"), request.OptionalText("value") ?? "");
        }

        Draft draft = _drafts.Read(request.Text("name"), text);
        return new()
        {
            ["text"] = text,
            ["files"] = draft.Files,
            ["form"] = Form.Of(draft),
            ["problems"] = draft.Problems.Select(Describe).ToJson(),
            ["sketch"] = draft.Problems.Count == 0 ? ModelSketch.Of(draft.Model).Svg : null,
        };
    }

    private SweepRun Sweep(Request request)
    {
        Draft draft = Read(request);
        string key = request.Text("key");
        double[] values = SweepRun.Values(request.Number("from"), request.Number("to"), request.Number("count"));
        return new SweepRun(draft, key, values, value =>
            _drafts.Read(draft.Name, Form.Edit(draft, "set", key, ResolvedKey.Show(value))));
    }
}
