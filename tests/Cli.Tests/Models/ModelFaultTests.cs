using CsCheck;
using FemPlate.Analytical;
using FemPlate.Formats;
using static FemPlate.Cli.Tests.Samples;

namespace FemPlate.Cli.Tests;

/// <summary>Slips in writing a file. Each gives one message, on its own line.</summary>
public sealed class ModelFaultTests
{
    [Theory]
    [InlineData("thickness = 8", "thikness = 8", "girder.toml:4: web.thikness: unknown key. Did you mean web.thickness?")]
    [InlineData("[flange]", "[flnage]", "girder.toml:6: flnage: unknown table. Did you mean [flange]?")]
    [InlineData("fy = 355", "fy = 355\ncolour = 1", "girder.toml:6: web.colour: unknown key. [web] takes depth, thickness, fy")]
    [InlineData("fy = 355", "fy = 355\nrefine = 2", "girder.toml:6: web.refine: unknown key. Did you mean mesh.refine?")]
    [InlineData("fy = 355", "fy = 355\nFy = 235", "girder.toml:6: web.Fy: is given twice, first on line 5.")]
    [InlineData("fy = 355\n", "", "girder.toml:2: web.fy: is missing.")]
    [InlineData("thickness = 8", "thickness = 8,5", "girder.toml:4: web.thickness: 8,5 has a comma.")]
    [InlineData("thickness = 8", "thickness = 8 mm", "girder.toml:4: web.thickness: write the number without a unit")]
    [InlineData("thickness = 8", "thickness = .8", "girder.toml:4: web.thickness: .8 needs a digit")]
    [InlineData("thickness = 8", "thickness = \"8\"", "girder.toml:4: web.thickness: must be a number")]
    [InlineData("thickness = 8", "thickness = nan", "girder.toml:4: web.thickness: must be a finite number.")]
    [InlineData("thickness = 8", "thickness =", "girder.toml:4: web.thickness: has no value.")]
    [InlineData("length = 200\n", "length = 200\ncount = 1.5", "girder.toml:14: load.count: must be a whole number")]
    [InlineData("\"patch\"", "patch", "girder.toml:1: kind: patch is not a value. Put text in quotes")]
    [InlineData("\"patch\"", "\"pach\"", "girder.toml:1: kind: \"pach\" is not available. Did you mean \"patch\"?")]
    [InlineData("kind = \"patch\"", "", "girder.toml: kind: is missing.")]
    [InlineData("\"patch\"", "\"patch\"\nmesh = 2", "girder.toml:2: mesh: is a table.")]
    [InlineData("[panel]", "[[imperfection]]\nmode = 0\n[panel]", "girder.toml:11: imperfection.1.mode: must lie between")]
    [InlineData("fy = 345", "fy = 345\nE = 210\n[bottom_flange]", "girder.toml:10: flange.E: 210 looks like GPa.")]
    [InlineData("fy = 345", "[bottom_flange]\n[end_stiffeners]", "girder.toml:6: flange.fy: is missing.")]
    public void A_slip_is_named_once_with_file_line_and_remedy(string right, string wrong, string message) =>
        Assert.StartsWith(message, Assert.Single(Problems(Minimal.Replace(right, wrong))).ToString());

    [Fact]
    public void All_faults_come_at_once_in_the_order_of_the_file()
    {
        string text = Minimal.Replace("1000", "1.0").Replace("width", "widht").Replace("length = 200\n", "length = 2500\n");
        Assert.Equal([3, 7, 13, 15], Problems(text + "[mesh]\nrefine = 0").Select(problem => problem.Line));
    }

    [Theory]
    [InlineData("web.thickness=8,5", "--set: web.thickness: must be a number, but is \"8,5\". Write a decimal point")]
    [InlineData("wbe.thickness=8", "--set: wbe.thickness: unknown key. Did you mean web.thickness?")]
    [InlineData("web.thickness", "--set web.thickness: write key=value")]
    [InlineData("analysis.method=explicit", "--set: analysis.method: \"explicit\" is not available.")]
    [InlineData("analysis.plasticity=tresca", "--set: analysis.plasticity: \"tresca\" is not available.")]
    [InlineData("imperfection.waves_along=2", "--set: imperfection.waves_along: needs shape = \"sine\".")]
    [InlineData("web.kinematic_share=0.5", "--set: web.kinematic_share: needs hardening_rule = \"mixed\".")]
    [InlineData("web.hardening=[0.1, 500]", "--set: web.hardening: must be a list of [strain, stress] pairs")]
    public void A_faulty_setting_is_not_blamed_on_the_file(string setting, string message) =>
        Assert.StartsWith(message, Assert.Single(Problems(Minimal, setting)).ToString());

    [Fact]
    public void Deep_nesting_is_refused()
    {
        Assert.NotEmpty(Problems(Minimal + "a = " + new string('[', 100_000)));
        Assert.NotEmpty(Problems(Minimal + string.Concat(Enumerable.Repeat("a.", 100_000)) + "a = 1"));
    }

    [Fact]
    public void A_damaged_file_gives_a_model_or_a_list_of_faults()
    {
        string[] scraps = ["", "\n", "[", "]", "[[", "{", "}", "=", ".", ",", "\"", "'", "#", "-", "0", "e99", "nan", "é"];
        string starter = PatchKind.Kind.Starter.Replace("\n# [", "\n[").Replace("\n# p", "\np");
        var edits = Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 4], Gen.Int[0, scraps.Length - 1]).Array[1, 3];
        var random = new PCG(1, 2007);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            string text = trial % 2 == 0 ? Minimal : starter;
            foreach (var (place, length, scrap) in edits.Generate(random, null, out _))
            {
                int start = place % (text.Length - length);
                text = text[..start] + scraps[scrap] + text[(start + length)..];
            }

            var error = Record.Exception(() => Read(text));
            Assert.True(error is null or ModelException { Problems.Count: > 0 }, $"{error}\n{text}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, 2999);
    }
}
