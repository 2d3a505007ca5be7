using FemPlate.Modelling;

namespace FemPlate.Reports;

/// <summary>A mesh for pictures, in which curved shells and beams are cut into pieces between all their nodes.</summary>
internal sealed class DrawnDeck
{
    private static readonly int[][] OfSix = [[0, 3, 5, 5], [3, 1, 4, 4], [5, 4, 2, 2], [3, 4, 5, 5]];
    private static readonly int[][] OfNine = [[0, 4, 8, 7], [4, 1, 5, 8], [8, 5, 2, 6], [7, 8, 6, 3]];

    private readonly int[] _owners;

    public DrawnDeck(Mesh mesh, ResultMesh stored)
    {
        static int[][] OfShell(int nodes) => nodes switch { 6 => OfSix, 9 => OfNine, _ => [[0, 1, 2, nodes - 1]] };
        static int[][] OfMember(int nodes) =>
            [.. Enumerable.Range(1, nodes - 1).Select(end => new[] { end - 1, end, end, end - 1 })];
        var pieces = mesh.Elements.Select(shell => (shell.Nodes, Pieces: OfShell(shell.Nodes.Count)))
            .Concat(mesh.Members.Select(member => (member.Nodes, Pieces: OfMember(member.Nodes.Count))))
            .SelectMany((whole, owner) =>
                whole.Pieces.Select(piece => (Owner: owner, Corners: piece.Select(n => whole.Nodes[n].Index))))
            .ToList();
        _owners = [.. pieces.Select(piece => piece.Owner)];
        Mesh = new(stored.Coordinates, [.. pieces.SelectMany(piece => piece.Corners)], ByPiece(stored.Parts), stored.PartNames);
    }

    public ResultMesh Mesh { get; }

    /// <summary>Gives each piece the value of its element.</summary>
    public T[] ByPiece<T>(T[] byElement) => Array.ConvertAll(_owners, owner => byElement[owner]);
}
