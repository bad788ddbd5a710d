namespace DDFracture;

/// <summary>
/// The median of the latest values pushed, at O(log window) a value. Two heaps share one array and one root, the median:
/// positive places hold a min-heap of the larger values, negative places a max-heap of the smaller ones, and the parent of
/// place p is p / 2.
/// </summary>
internal sealed class SlidingMedian
{
    private readonly (double Value, int Slot)[] heap;
    private readonly int[] placeOfSlot;
    private readonly int root;
    private int count;
    private int nextSlot;

    /// <param name="window">How many values are kept; odd.</param>
    public SlidingMedian(int window)
    {
        heap = new (double, int)[window];
        root = window / 2;

        // Fill in the order 0, 1, −1, 2, −2, …, which keeps the two heaps balanced.
        placeOfSlot = [.. Enumerable.Range(0, window).Select(slot => slot % 2 == 1 ? (slot + 1) / 2 : -slot / 2)];
    }

    /// <summary>The median, whenever an odd number of values is held.</summary>
    public double Median => ValueAt(0);

    /// <summary>Adds a value, in place of the oldest once the window is full.</summary>
    public void Push(double value)
    {
        var slot = nextSlot;
        nextSlot = slot + 1 == heap.Length ? 0 : slot + 1;
        count = Math.Min(count + 1, heap.Length);

        var place = placeOfSlot[slot];
        while (place != 0 && Math.Sign(place) * (value - ValueAt(place / 2)) < 0)
        {
            place = Pull(place / 2, into: place);
        }

        if (place >= 0)
        {
            place = Sink(value, place, side: 1, size: count / 2);
        }

        if (place <= 0)
        {
            place = Sink(value, place, side: -1, size: (count - 1) / 2);
        }

        heap[root + place] = (value, slot);
        placeOfSlot[slot] = place;
    }

    private double ValueAt(int place) => heap[root + place].Value;

    private int Sink(double value, int place, int side, int size)
    {
        for (var child = Math.Max(1, 2 * side * place); child <= size; child *= 2)
        {
            var hasSibling = child > 1 && child < size;
            if (hasSibling && side * (ValueAt(side * (child + 1)) - ValueAt(side * child)) < 0)
            {
                child++;
            }

            if (side * (ValueAt(side * child) - value) >= 0)
            {
                break;
            }

            place = Pull(side * child, into: place);
        }

        return place;
    }

    /// <summary>Moves an entry into the gap, and returns where the gap is now.</summary>
    private int Pull(int place, int into)
    {
        heap[root + into] = heap[root + place];
        placeOfSlot[heap[root + into].Slot] = into;
        return place;
    }
}
