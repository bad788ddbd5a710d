namespace DDFracture.IO;

/// <summary>How a doubt came to count for a run.</summary>
internal enum Notice
{
    /// <summary>Its result was read, kept, saved, drawn or reported.</summary>
    Implied,

    /// <summary>The script printed its result to the standard output, so that is where it belongs.</summary>
    Printed,

    /// <summary>The user has seen it already.</summary>
    Seen,
}

/// <summary>The doubts of one run, each text once, and the codes that were accepted. Any thread may add to it.</summary>
internal sealed class DoubtLedger(Audience audience)
{
    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, Entry> byMessage = [];
    private readonly List<string> accepted = [];

    public Audience Audience => audience;

    /// <summary>All of them, accepted or not, in the order first met.</summary>
    public IReadOnlyList<Doubt> All => Locked(() => byMessage.Values.Select(entry => entry.Doubt).ToList());

    public IReadOnlyList<string> AcceptedCodes => Locked(accepted.ToList);

    /// <summary>Whether any doubt is left that was not accepted.</summary>
    public bool HasOpenDoubts => !All.All(IsAccepted);

    /// <summary>Any word is a code, since a stored file or an older script may hold one that no check raises now.</summary>
    public void Accept(string code)
    {
        var word = code.ToLowerInvariant();
        lock (gate)
        {
            if (!accepted.Contains(word))
            {
                accepted.Add(word);
            }
        }
    }

    public bool IsAccepted(Doubt doubt) => AcceptedCodes.Contains(doubt.Code);

    public void Add(IEnumerable<Doubt> doubts, Notice notice)
    {
        foreach (var doubt in doubts)
        {
            lock (gate)
            {
                var known = byMessage.GetValueOrDefault(doubt.Message) ?? new(doubt, notice);

                // A message that a script passed on as plain text is the doubt that it came from.
                var original = known.Doubt.Code == Catalogue.Own.Code ? doubt : known.Doubt;
                byMessage[doubt.Message] = new(original, notice > known.Notice ? notice : known.Notice);
            }
        }
    }

    /// <summary>Prints those that are neither seen nor accepted: the unsafe ones first, and alike ones as one.</summary>
    public void Print(TextWriter output, TextWriter errors)
    {
        lock (gate)
        {
            var unseen = byMessage.Values.Where(entry => entry.Notice != Notice.Seen && !IsAccepted(entry.Doubt));
            List<Doubt> doubts = [.. unseen.Select(entry => entry.Doubt)];
            if (doubts.Count == 0)
            {
                return;
            }

            foreach (var group in DoubtGroup.Of(doubts))
            {
                var wasPrinted = group.Doubts.Any(doubt => byMessage[doubt.Message].Notice == Notice.Printed);
                (wasPrinted ? output : errors).WriteLine(DoubtLine.Of(group.WordedFor(audience), group.Code, group.Risk));
            }

            Add(doubts, Notice.Seen);
        }
    }

    private T Locked<T>(Func<T> read)
    {
        lock (gate)
        {
            return read();
        }
    }

    private sealed record Entry(Doubt Doubt, Notice Notice);
}
