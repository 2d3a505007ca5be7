using System.Text;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

public sealed class TextFileTests : IDisposable
{
    private const string Text = "# Luleå, N/mm²\n" + Samples.Minimal;
    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Theory]
    [InlineData("utf-8", "", "\r\n")]
    [InlineData("utf-8", "", "\r")]
    [InlineData("utf-8", "\uFEFF", "\n")]
    [InlineData("utf-16", "\uFEFF", "\r\n")]
    [InlineData("utf-16", "", "\n")]
    [InlineData("utf-16BE", "\uFEFF", "\n")]
    [InlineData("utf-32", "\uFEFF", "\n")]
    [InlineData("latin1", "", "\r\n")]
    public void A_file_reads_the_same_however_it_was_saved(string encoding, string mark, string lineEnd)
    {
        string path = Path.Combine(_workspace.Root, "Träger 1.toml");
        File.WriteAllBytes(path, Encoding.GetEncoding(encoding).GetBytes(mark + Text.Replace("\n", lineEnd)));
        Assert.Equal(Text, TextFile.Read(path, 1));
        Assert.Equivalent(Samples.Read(Text).Model, ModelFile.Load(path).Model, strict: true);
    }

    [Fact]
    public void A_line_in_the_code_page_does_not_spoil_the_lines_in_UTF8()
    {
        string path = Path.Combine(_workspace.Root, "mixed.csv");
        File.WriteAllBytes(path, [.. "\uFEFFLuleå\n"u8, .. Encoding.Latin1.GetBytes("Höglund\u001A")]);
        Assert.Equal("Luleå\nHöglund", TextFile.Read(path, 1));
    }

    [Fact]
    public void What_is_not_a_model_file_is_refused_by_name()
    {
        static string Refusal(string path) => Assert.Throws<ModelException>(() => ModelFile.Load(path)).Message;
        Assert.Equal("absent.toml: no such file.", Refusal("absent.toml"));
        Assert.Contains("is a folder", Refusal(_workspace.Root));
        Assert.Contains("not a text file", Refusal(_workspace.Write("sheet.toml", "PK\u0003\u0004\0\0")));
        Assert.Contains("limit of 1 MB", Refusal(_workspace.Write("large.toml", new string('#', (1 << 20) + 1))));
    }
}
