namespace DDFracture.IO;

/// <summary>How a doubt came to count for a run.</summary>
internal enum Notice
{
    /// <summary>Its result was read, saved, drawn or reported.</summary>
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
    private readonly List<Doubt> doubts = [];
    private readonly List<Notice> notices = [];
    private readonly Dictionary<string, int> places = [];
    private readonly List<string> accepted = [];

    public Audience Audience => audience;

    /// <summary>All of them, accepted or not, in the order first met.</summary>
    public IReadOnlyList<Doubt> All => Snapshot(doubts);

    public IReadOnlyList<string> AcceptedCodes => Snapshot(accepted);

    /// <summary>Whether any doubt is left that was not accepted.</summary>
    public bool HasOpenDoubts => doubts.Count > 0 && !All.All(IsAccepted);

    /// <summary>A code as the catalogue spells it.</summary>
    /// <exception cref="UsageException">There is no such code.</exception>
    public static string KnownCode(string code) =>
        Catalogue.Find(code)?.Code
        ?? throw new UsageException(
            $"No doubt has the code '{code}'. A warning shows its code in brackets, and 'ddfracture manual codes' lists them all."
        );

    public void Accept(string code)
    {
        var known = KnownCode(code);
        lock (gate)
        {
            if (!accepted.Contains(known))
            {
                accepted.Add(known);
            }
        }
    }

    public bool IsAccepted(Doubt doubt) => AcceptedCodes.Contains(doubt.Code);

    public void Add(Doubt doubt, Notice notice)
    {
        // A printed doubt comes back on one line.
        var text = doubt.Message.ReplaceLineEndings(" ");
        lock (gate)
        {
            if (places.TryAdd(text, doubts.Count))
            {
                doubts.Add(doubt);
                notices.Add(notice);
                return;
            }

            var place = places[text];
            notices[place] = notice > notices[place] ? notice : notices[place];

            // A message that was passed on as plain text is the doubt that it came from.
            doubts[place] = doubts[place].Code == Catalogue.Own.Code ? doubt : doubts[place];
        }
    }

    /// <summary>Prints those that are neither seen nor accepted: the unsafe ones first, and alike ones as one.</summary>
    public void Print(TextWriter output, TextWriter errors)
    {
        lock (gate)
        {
            if (doubts.Count > 0)
            {
                PrintUnseen(output, errors);
            }
        }
    }

    private void PrintUnseen(TextWriter output, TextWriter errors)
    {
        var unseen = Enumerable
            .Range(0, doubts.Count)
            .Where(place => notices[place] != Notice.Seen && !IsAccepted(doubts[place]))
            .ToDictionary(place => doubts[place]);
        foreach (var group in DoubtGroup.Of(unseen.Keys))
        {
            var wasPrinted = group.Doubts.Any(doubt => notices[unseen[doubt]] == Notice.Printed);
            (wasPrinted ? output : errors).WriteLine(DoubtLine.Of(group.WordedFor(audience), group.Code, group.Risk));
        }

        foreach (var place in unseen.Values)
        {
            notices[place] = Notice.Seen;
        }
    }

    private T[] Snapshot<T>(List<T> items)
    {
        lock (gate)
        {
            return [.. items];
        }
    }
}
