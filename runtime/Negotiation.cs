using MimeDb.Syntax;

namespace MimeDb;

/// <summary>Picks an offer in one pass over an Accept header. It agrees with <see cref="AcceptHeader.GetQuality"/>.</summary>
internal static class Negotiation
{
    // Offers are weighed this many at a time, so that their state fits on the stack however many there are.
    private const int BatchSize = 8;

    public static MediaType? Choose(ReadOnlySpan<char> header, ReadOnlySpan<MediaType> offers)
    {
        foreach (MediaType offer in offers)
        {
            Argument.NotNull(offer, nameof(offers));
        }

        if (header.Length > MediaTypeGrammar.MaxLength)
        {
            return null;
        }

        MediaType? winner = null;
        Match best = default;
        Span<Match> matches = stackalloc Match[BatchSize];
        for (int first = 0; first < offers.Length; first += BatchSize)
        {
            ReadOnlySpan<MediaType> batch = offers.Slice(first, Math.Min(BatchSize, offers.Length - first));
            matches.Clear();
            if (!Weigh(header, batch, matches))
            {
                return offers[0];
            }

            for (int i = 0; i < batch.Length; i++)
            {
                if (matches[i].Quality > 0 && matches[i].IsPreferredTo(best))
                {
                    (winner, best) = (batch[i], matches[i]);
                }
            }
        }

        return winner;
    }

    // Finds each offer's most specific range. False if the header has no usable member.
    private static bool Weigh(ReadOnlySpan<char> header, ReadOnlySpan<MediaType> offers, Span<Match> matches)
    {
        bool isUsable = false;
        for (int start = 0, end; start < header.Length; start = end + 1)
        {
            end = HeaderList.EndOfRange(header, start);
            ReadOnlySpan<char> member = header[start..end];
            if (RangeGrammar.Scan(member, out RangeShape range).Failed)
            {
                continue;
            }

            isUsable = true;
            for (int i = 0; i < offers.Length; i++)
            {
                int rank = RangeMatch.Against(member, range, offers[i]);
                if (rank > matches[i].Rank || (rank == matches[i].Rank && range.Quality > matches[i].Quality))
                {
                    matches[i] = new Match { Rank = rank, Quality = range.Quality, Position = start };
                }
            }
        }

        return isUsable;
    }

    // The default value stands for no match, which refuses an offer just as "*/*;q=0" does.
    private struct Match
    {
        public int Rank;
        public int Quality;
        public int Position;

        public readonly bool IsPreferredTo(Match other) =>
            Quality != other.Quality ? Quality > other.Quality
            : Rank != other.Rank ? Rank > other.Rank
            : Position < other.Position;
    }
}
