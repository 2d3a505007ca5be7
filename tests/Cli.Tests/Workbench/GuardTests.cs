using System.Net;
using System.Text;
using FemPlate.Workbench;

namespace FemPlate.Cli.Tests;

public sealed class GuardTests : IDisposable
{
    private const string Name = "girder.toml";
    private readonly Served _served = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => _served.Dispose();

    [Theory]
    [InlineData("Host", "example.test")]
    [InlineData("Host", "127.0.0.1:1")]
    [InlineData("Origin", "http://example.test")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    public async Task A_foreign_host_or_origin_saves_nothing(string header, string value)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "api/save")
        {
            Content = new StringContent("""{"name": "a.toml", "text": ""}""", Encoding.UTF8, "application/json"),
            Headers = { { header, value } },
        };
        using HttpResponseMessage response = await _served.Client.SendAsync(request, Cancellation);
        Assert.Contains(response.StatusCode, (HttpStatusCode[])[HttpStatusCode.Forbidden, HttpStatusCode.NotFound]);
        Assert.Empty(Directory.GetFiles(_served.Inside));
    }

    [Theory]
    [InlineData("text/plain", "{}", HttpStatusCode.UnsupportedMediaType)]
    [InlineData("application/json", "[1", HttpStatusCode.BadRequest)]
    [InlineData("application/json", """{"name": 1}""", HttpStatusCode.BadRequest)]
    public async Task What_the_page_cannot_have_sent_is_refused(string type, string body, HttpStatusCode status) => Assert.Equal(
        status, (await _served.Client.PostAsync("api/look", new StringContent(body, Encoding.UTF8, type), Cancellation))
            .StatusCode);

    [Fact]
    public async Task A_model_beyond_the_limit_is_refused() => Assert.Equal(
        HttpStatusCode.RequestEntityTooLarge, await _served.Status("look", new { name = Name, text = new string('#', 2 << 20) }));

    [Fact]
    public async Task Nothing_outside_the_folder_is_read_or_written()
    {
        string outer = _served.Outside.Write("outer.toml", "secret");
        List<string> names = ["../outer.toml", outer, "sub/../../outer.toml", "../inside-too/outer.toml", "notes.txt"];
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(Path.Combine(_served.Inside, "link.toml"), outer);
            Directory.CreateSymbolicLink(Path.Combine(_served.Inside, "up"), "..");
            names.AddRange("link.toml", "up/outer.toml", "up/new.toml");
        }

        foreach (string name in names)
        {
            Assert.Equal(HttpStatusCode.Forbidden, await _served.Status("open", new { source = "file", name }));
            Assert.Equal(HttpStatusCode.Forbidden, await _served.Status("save", new { name, text = "lost", replaces = true }));
        }

        Assert.Equal("secret", await File.ReadAllTextAsync(outer, Cancellation));
        Assert.Empty((await _served.Ask("list", new { })).GetProperty("file").EnumerateArray());
    }

    [Fact]
    public async Task A_model_cannot_name_a_file_outside_the_folder()
    {
        const string Record = "load_kn,displacement_mm\n0,0\n100,1\n200,2\n300,3\n350,4\n340,5\n";
        _served.Outside.Write("record.csv", Record);
        _served.Outside.Write("inside/record.csv", Record);
        async Task<string> Problems(string file) =>
            (await _served.Ask("look", new { name = Name, text = Samples.Minimal + $"[test]\ncurve = '{file}'" }))
                .GetProperty("problems").ToString();
        Assert.Equal("[]", await Problems("record.csv"));
        Assert.Contains("leads outside the folder", await Problems("../record.csv"));
    }

    [Fact]
    public async Task A_file_that_another_program_has_changed_is_replaced_only_with_consent_and_keeps_its_line_ends()
    {
        string path = _served.Outside.Write("inside/" + Name, "# theirs\r\n");
        Assert.Equal(HttpStatusCode.Conflict, await _served.Status("save", new { name = Name, text = "# mine\n" }));
        Assert.Equal(
            HttpStatusCode.Conflict, await _served.Status("save", new { name = Name, text = "# mine\n", stored = "# old\n" }));
        Assert.Equal("# theirs\r\n", await File.ReadAllTextAsync(path, Cancellation));
        await _served.Ask("save", new { name = Name, text = "# mine\n", stored = "# theirs\n" });
        Assert.Equal("# mine\r\n", await File.ReadAllTextAsync(path, Cancellation));
        Assert.Single(Directory.GetFiles(_served.Inside));
    }

    [Fact]
    public async Task A_run_beyond_the_limit_waits_for_one_to_be_cancelled()
    {
        var model = new { name = Name, text = Samples.Minimal + "[analysis]\nstep_scale = 0.01\nmax_steps = 100000" };
        var jobs = await Task.WhenAll(Enumerable.Range(0, Jobs.MostRunning).Select(_ => _served.Ask("run", model)));
        Assert.Equal(HttpStatusCode.TooManyRequests, await _served.Status("run", model));
        await _served.Ask("cancel", jobs[0]);
        Assert.Equal("Cancelled", (await _served.End(jobs[0])).GetProperty("headline").GetString());
        await _served.Ask("run", model);
    }

    [Fact]
    public void A_port_that_is_taken_or_is_none_is_explained()
    {
        Assert.Contains("cannot be used", Workspace.Expect(2, "serve", "--port", $"{_served.Client.BaseAddress!.Port}"));
        Assert.Contains("from 0 to 65535", Workspace.Expect(2, "serve", "--port", "70000"));
    }
}
