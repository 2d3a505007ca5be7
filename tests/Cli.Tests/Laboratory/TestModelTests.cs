using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Studies;

namespace FemPlate.Cli.Tests;

public sealed class TestModelTests : IDisposable
{
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [Theory]
    [InlineData("patch")]
    [InlineData("shear")]
    [InlineData("plate")]
    [InlineData("box")]
    [InlineData("launch")]
    public void Each_published_tests_model_file_describes_what_its_recipe_does(string set)
    {
        ValidationResult tests = Validation.Run(TestTable.Open(set), new RowSelection { All = true });
        var models = new TestModels(tests, []);
        Assert.Contains(models.All, model => model.File is not null);
        foreach (var ((test, specimen), model) in tests.Tests.Zip(models.All).Where(pair => pair.Second.Keys is not null))
        {
            FeCase meant = models.Recipe.Build(test, specimen);
            if (model.Fault is not null)
            {
                Assert.NotEmpty(meant.Model.Problems());
                continue;
            }

            ModelFile read = Samples.Read(TomlText.Of(model.Keys!.Entries));
            Assert.True(ForShells(meant).Key() == ForShells(new(read.Model, read.Options)).Key(), $"{meant.Model}\n{read.Model}");
        }
    }

    [Fact]
    public void A_row_says_its_rig_and_its_model_file_gives_the_validations_load_to_the_bit()
    {
        string table = _work.Write("own.csv", """
            id,hw_mm,tw_mm,fyw_mpa,bf_mm,tf_mm,fyf_mpa,a_mm,ss_mm,fu_kn,bearing,ends,twist,free_to_warp
            A/1,500,4,300,150,10,300,500,50,140,plate,supported,free,yes
            """);
        Outcome validation = _work.RunForJson("validate", table, "--fe", "--models", "--set", "mesh.refine=0.5");
        Outcome run = Workspace.Run(
            "run", Path.Combine(_work.Out, "models", "A_1.toml"), "--json", "--out", Path.Combine(_work.Root, "one"));
        Assert.Equal(validation.Json.GetProperty("statistics")[0].GetProperty("mean").GetDouble(), run.Number("test_load_ratio"));
        string? Key(string name) => run.Json.GetProperty("model").GetProperty(name).GetString();
        Assert.Equal(
            ("plate", "supported", "free", "free"),
            (Key("load.bearing"), Key("panel.ends"), Key("load.twist"), Key("restraints.warping")));
    }

    [Fact]
    public void A_users_own_model_of_that_name_is_not_replaced()
    {
        Directory.CreateDirectory(Path.Combine(_work.Out, "models"));
        string own = _work.Write("out/models/P200.toml", Samples.Minimal);
        string table = _work.Write(
            "own.csv", "id,hw_mm,tw_mm,fyw_mpa,bf_mm,tf_mm,fyf_mpa,a_mm,ss_mm,fu_kn\nP200,500,4,300,150,10,300,500,50,140");
        Assert.Equal(2, _work.RunForJson("validate", table, "--models").Code);
        Assert.Equal(Samples.Minimal, File.ReadAllText(own));
    }

    [Fact]
    public void The_starters_state_the_validated_rig_and_a_file_without_those_keys_keeps_its_meaning()
    {
        StructuralModel Starter(string kind) => Samples.Read(Workspace.Run("new", kind).Output).Model;
        Assert.Equal(Bearing.Pressure, ((PatchGirder)Starter("patch")).Load.Bearing);
        Assert.Equal(EndPost.NonRigid, ((ShearGirder)Starter("shear")).EndPost);
        Assert.Equal(Bearing.Plate, ((PatchGirder)Samples.Read(Samples.Minimal).Model).Load.Bearing);
    }

    private static Steel WithItsEnd(Steel steel) => steel with { Fu = steel.Fu ?? steel.Fy + steel.E / 99 };

    /// <summary>Without what only the hand methods read.</summary>
    private static FeCase ForShells(FeCase one) => one with
    {
        Model = one.Model switch
        {
            PatchGirder patch => patch with { BracingKnown = true, OutOfFlatness = null },
            LaunchGirder launch => launch with
            {
                Girder = launch.Girder with { BracingKnown = true },
                Shoe = launch.Shoe with { Friction = launch.Shoe.FrictionUnder(launch.Girder.Load) },
            },
            ShearGirder { Stiffeners: { } row } shear => shear with
            {
                Stiffeners = row with { ShapeKnown = true, Plate = row.Plate with { Steel = WithItsEnd(row.Plate.Steel) } },
            },
            PlatePanel plate => plate with { OutOfFlatness = null },
            var other => other,
        },
        Options = one.Options with { ThicknessPoints = one.Options.ThicknessPoints, MaxSteps = one.Options.MaxSteps },
    };
}
