namespace FemPlate.Numerics;

/// <summary>
/// Up to <see cref="MaxWidth"/> adjacent columns of the factor with the same rows, all counted in nodes. The rows are the
/// panel's own nodes and then those below, padded at the top to whole strips. A strip is a row of tiles, stored together.
/// </summary>
internal struct Panel
{
    public const int MaxWidth = 16;
    public const int MaxColumns = MaxWidth * BlockMatrix.Size;

    /// <summary>The first column, as a position in the order of elimination.</summary>
    public int First;
    public int Width;

    /// <summary>Empty rows at the top. Column j has its diagonal block in row Padding + j.</summary>
    public int Padding;

    /// <summary>All rows, with the padding.</summary>
    public int Height;

    /// <summary>Where the rows start in <see cref="FactorLayout.Rows"/>.</summary>
    public int RowStart;

    /// <summary>The panel that holds the first row below this one, or -1.</summary>
    public int Parent;

    /// <summary>Where the values start in the factor.</summary>
    public long Offset;

    public readonly int StripLength => Width * Tile.Length;

    public readonly long Length => (long)(Height / Tile.Nodes) * StripLength;

    /// <summary>The first row below the panel's own nodes.</summary>
    public readonly int Below => Padding + Width;

    /// <summary>Where a row starts, from <see cref="Offset"/>. Its blocks follow at steps of a tile.</summary>
    public readonly int RowOffset(int row) => (row >> 2) * StripLength + (row & 3) * BlockMatrix.Size;
}
