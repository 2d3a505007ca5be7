using System.Buffers;
using System.Runtime.InteropServices;

namespace FemPlate.Formats;

/// <summary>One outcome of iterations as it is stored: a checksum, a count, the question, and that many doubles.</summary>
internal sealed class JournalEntry : IDisposable
{
    private const int CountAt = 4, QuestionAt = 8, ValuesAt = 16;
    private readonly byte[] _rented;

    /// <summary>Room for an outcome of this shape.</summary>
    public JournalEntry(ReadOnlySpan<double[]> outcome)
    {
        Size = ValuesAt;
        foreach (double[] values in outcome)
        {
            Size += sizeof(double) * values.Length;
        }

        _rented = ArrayPool<byte>.Shared.Rent(Size);
    }

    public int Size { get; }

    public Span<byte> Bytes => _rented.AsSpan(0, Size);

    public bool IsIntact => MemoryMarshal.Read<uint>(Bytes) == Crc.Of(Bytes[CountAt..]);

    private Span<double> Values => MemoryMarshal.Cast<byte, double>(Bytes[ValuesAt..]);

    public static JournalEntry Of(double question, ReadOnlySpan<double[]> outcome)
    {
        var entry = new JournalEntry(outcome);
        Span<double> rest = entry.Values;
        MemoryMarshal.Write(entry.Bytes[CountAt..], rest.Length);
        MemoryMarshal.Write(entry.Bytes[QuestionAt..], question);
        foreach (double[] values in outcome)
        {
            values.CopyTo(rest);
            rest = rest[values.Length..];
        }

        return entry;
    }

    /// <summary>Adds the checksum. It waits until the entry is written, which that of a short run never is.</summary>
    public void Seal() => MemoryMarshal.Write(Bytes, Crc.Of(Bytes[CountAt..]));

    public bool Answers(double question) => MemoryMarshal.Read<double>(Bytes[QuestionAt..]).Equals(question);

    public void CopyTo(ReadOnlySpan<double[]> outcome)
    {
        Span<double> rest = Values;
        foreach (double[] values in outcome)
        {
            rest[..values.Length].CopyTo(values);
            rest = rest[values.Length..];
        }
    }

    public void Dispose() => ArrayPool<byte>.Shared.Return(_rented);
}
