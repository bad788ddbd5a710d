using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace DDFracture.Cli.Tests;

public partial class BrowserTests : SeriesFixture
{
    // Stands in for the page's policy, so that the page is seen to ask for nothing even where nothing forbids it.
    private const string Probe = """
        <script>
        addEventListener("load", () => {
            const inkOf = image => {
                const context = new OffscreenCanvas(200, 100).getContext("2d");
                context.drawImage(image, 0, 0, 200, 100);
                return context.getImageData(0, 0, 200, 100).data.filter((value, i) => i % 4 == 0 && value < 230).length / 20000;
            };
            document.body.textContent = "PROBE" + JSON.stringify({
                ink: [...document.images].map(image => image.naturalWidth > 0 && image.width > 100 ? inkOf(image) : 0),
                requests: performance.getEntriesByType("resource").map(entry => entry.name),
                links: [...document.querySelectorAll("[src], [href], [srcset], [data]")]
                    .map(element => element.src ?? element.href ?? element.outerHTML).filter(link => !link.startsWith("data:")),
                overflows: document.documentElement.scrollWidth > innerWidth,
            });
        });
        </script>
        """;

    [ChromiumFact]
    public void Every_figure_draws_and_nothing_is_requested()
    {
        Tool(["report", .. Sizes, "--title", "<img src=\"logo.png\">", .. SimulateSeries()]).Succeeded();
        var page = Output("report.html");
        var seen = Open(page);

        // Two rows of records, the calibration, and two rows of predictions.
        Assert.Equal(5, seen["ink"]!.AsArray().Count);
        Assert.All(seen["ink"]!.AsArray(), ink => Assert.InRange((double)ink!, 0.01, 0.5));
        Assert.Equal(
            ("[]", "[]", false),
            (seen["requests"]!.ToJsonString(), seen["links"]!.ToJsonString(), (bool)seen["overflows"]!)
        );
        Assert.DoesNotMatch(@"url\(|@import", page);

        // The probe does see a picture that is not inside the page.
        var broken = Open(page.Replace("</body>", "<img src=\"logo.png\"></body>", StringComparison.Ordinal));
        Assert.Equal((0, 1), ((double)broken["ink"]![5]!, broken["links"]!.AsArray().Count));
    }

    [GeneratedRegex("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'[^>]*>")]
    private static partial Regex Policy();

    [GeneratedRegex(@"<body>PROBE(.*)</body>")]
    private static partial Regex Findings();

    private JsonNode Open(string page)
    {
        Assert.Matches(Policy(), page);
        string[] flags =
        [
            .. "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update".Split(
                ' '
            ),
            .. "--disable-sync --disable-dev-shm-usage --window-size=700,1000 --dump-dom".Split(' '),
            $"--user-data-dir={Folder["profile"]}",
            // Chromium does not start its sandbox as root, as in a container.
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            new Uri(Folder.Write("probed.html", Policy().Replace(page, _ => Probe))).AbsoluteUri,
        ];
        var document = Finish(StartProcess(ChromiumFactAttribute.Program!, flags)).Succeeded();
        return JsonNode.Parse(Findings().Match(document).Groups[1].Value)!;
    }
}
