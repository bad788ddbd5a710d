using System.Globalization;

namespace DDFracture.IO;

/// <summary>
/// Times as text. Only forms that cannot be misread count: 1:30 may be minutes or hours, and 01/02 either month.
/// </summary>
internal static class ClockText
{
    /// <summary>A time such as 0:01:02.5 or 2020-02-01 09:00:00, in seconds; null if the text is neither.</summary>
    public static double? Seconds(string cell)
    {
        var text = cell.Replace(',', '.');
        if (text is [_, _, _, _, '-', ..] && text.Count(':') >= 2)
        {
            return DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date)
                ? (date - DateTimeOffset.UnixEpoch).TotalSeconds
                : null;
        }

        // TimeSpan would take the 25 of 25:00:00 for days.
        var parts = text.Split(':');
        var seconds = 0.0;
        foreach (var part in parts)
        {
            if (!double.TryParse(part, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value))
            {
                return null;
            }

            seconds = 60 * seconds + value;
        }

        return parts.Length == 3 && double.IsFinite(seconds) ? seconds : null;
    }
}
