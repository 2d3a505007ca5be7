using FemPlate.Trust;

namespace FemPlate.Studies.Tests;

/// <summary>A few of the structures that docs/trust.md checks by the hundred.</summary>
public class RandomStructureTests
{
    private static readonly Runs Kept = new(null);

    [Theory]
    [InlineData("mesh", "patch", 0)]
    [InlineData("mesh", "plate", 18)]
    [InlineData("mesh", "shear", 4)]
    [InlineData("mesh", "girder", 2)]
    [InlineData("auto", "plate", 26)]
    [InlineData("path", "patch", 8)]
    [InlineData("path", "patch", 53)]
    [InlineData("path", "patch", 96)]
    [InlineData("path", "plate", 19)]
    [InlineData("path", "plate", 88)]
    [InlineData("path", "shear", 45)]
    [InlineData("modes", "patch", 0)]
    [InlineData("modes", "patch", 66)]
    [InlineData("modes", "plate", 19)]
    [InlineData("modes", "box", 2)]
    [InlineData("stiffener", "patch", 7)]
    public void The_default_answer_keeps_its_promise(string check, string kind, int seed)
    {
        Finding found = Check.Named(check)!.Examine(Kept, new Sample(kind, seed))!;

        Assert.True(found is { IsWithin: true, IsFault: false }, found.ToString());
    }

    [Fact]
    public void Every_random_structure_is_a_valid_model_with_and_without_its_last_stiffener()
    {
        var structures =
            from kind in RandomStructure.Kinds
            from seed in Enumerable.Range(0, 100)
            from fewer in Enumerable.Range(0, 2)
            select (kind, Structure: new RandomStructure(kind, seed, fewer == 1));

        Assert.All(structures, each => Assert.Equal(RandomStructure.ModelKind(each.kind), each.Structure.Read().Kind));
    }
}
