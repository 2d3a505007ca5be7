namespace FemPlate.Numerics;

/// <summary>Many lists of indices in one array: list i runs from Start[i] to Start[i + 1].</summary>
internal sealed class IndexLists(int[] start, int[] items)
{
    public int[] Start { get; } = start;

    public int[] Items { get; } = items;

    public int Count => Start.Length - 1;

    public ReadOnlySpan<int> this[int list] => new(Items, Start[list], Start[list + 1] - Start[list]);

    /// <summary>For each key, the ascending positions that hold it. Negative keys are left out.</summary>
    public static IndexLists Group(ReadOnlySpan<int> keys, int keyCount)
    {
        int[] start = new int[keyCount + 1];
        foreach (int key in keys)
        {
            if (key >= 0)
            {
                start[key]++;
            }
        }

        for (int key = 0; key < keyCount; key++)
        {
            start[key + 1] += start[key];
        }

        int[] items = new int[start[keyCount]];
        for (int i = keys.Length - 1; i >= 0; i--)
        {
            if (keys[i] >= 0)
            {
                items[--start[keys[i]]] = i;
            }
        }

        return new IndexLists(start, items);
    }

    /// <summary>The positions of the keys in ascending order of their unsigned values. Equal keys keep their order.</summary>
    public static int[] SortedOrder(int[] keys)
    {
        const int Bits = 11;
        int[] digits = new int[keys.Length], order = Group(digits, 1).Items;
        for (int shift = 0; shift < 32; shift += Bits)
        {
            for (int i = 0; i < keys.Length; i++)
            {
                digits[i] = keys[order[i]] >>> shift & ((1 << Bits) - 1);
            }

            order = Group(digits, 1 << Bits).LookUp(order);
        }

        return order;
    }

    /// <summary>Replaces each item by its entry in a table, and returns the items.</summary>
    public int[] LookUp(ReadOnlySpan<int> table)
    {
        int[] items = Items;
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = table[items[i]];
        }

        return items;
    }

    /// <summary>For each item, the ascending lists that hold it.</summary>
    public IndexLists Transpose(int itemCount)
    {
        IndexLists result = Group(Items, itemCount);
        result.LookUp(Owners());
        return result;
    }

    /// <summary>The list that each entry of <see cref="Items"/> belongs to.</summary>
    public int[] Owners()
    {
        int[] owners = new int[Items.Length];
        for (int list = 0; list < Count; list++)
        {
            for (int i = Start[list]; i < Start[list + 1]; i++)
            {
                owners[i] = list;
            }
        }

        return owners;
    }
}
