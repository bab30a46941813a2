using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Server.Hosting;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace Crosswalk.Server.Api;

/// <summary>What the body of a request holds: a file of records, and in a form also overlays.</summary>
internal static class SentRecords
{
    public const int MostOverlays = 32;

    private const string RecordsPart = "records";
    private const string MappingPart = "mapping";

    /// <summary>Copies the records to the stream, and returns the overlays. With no stream, the form has only overlays.</summary>
    public static async Task<List<MappingText>> Read(HttpRequest request, Stream? records, CancellationToken cancellation)
    {
        if (!MediaTypeHeaderValue.TryParse(request.ContentType, out var type)
            || !type.MediaType.Equals("multipart/form-data", StringComparison.OrdinalIgnoreCase))
        {
            await request.Body.CopyToAsync(records ?? Stream.Null, cancellation);
            return [];
        }

        try
        {
            var parts = new MultipartReader(HeaderUtilities.RemoveQuotes(type.Boundary).ToString(), request.Body);
            return await ReadParts(parts, records, cancellation);
        }
        catch (Exception fault) when (fault is InvalidDataException || fault.Source == typeof(MultipartReader).Namespace)
        {
            throw new RunException("The form is damaged or cut off. Check its boundary, and send it again.");
        }
    }

    private static async Task<List<MappingText>> ReadParts(MultipartReader parts, Stream? records, CancellationToken cancellation)
    {
        List<MappingText> overlays = [];
        var hasRecords = records is null;
        while (await parts.ReadNextSectionAsync(cancellation) is { } part)
        {
            var header = part.GetContentDispositionHeader();
            switch (header?.Name.ToString())
            {
                case RecordsPart when !hasRecords && records is not null:
                    hasRecords = true;
                    await part.Body.CopyToAsync(records, cancellation);
                    break;
                case MappingPart:
                    overlays.Add(new MappingText(NameOf(header, overlays.Count), await ReadOverlay(part, overlays.Count, cancellation)));
                    break;
                default:
                    throw new RunException($"A form has one part named {RecordsPart}, any named {MappingPart}, and no others.");
            }
        }

        return hasRecords ? overlays : throw new RunException($"The form has no part named {RecordsPart}. Send the file in one.");
    }

    // It is only ever a label. A table is known by it, and a mistake cites it.
    private static string NameOf(ContentDispositionHeaderValue header, int index)
    {
        var sent = header.FileNameStar.HasValue ? header.FileNameStar : header.FileName;
        return sent.ToString().Split('/', '\\')[^1] is { Length: > 0 } name ? name : $"{MappingPart}-{index + 1}.yaml";
    }

    private static async Task<byte[]> ReadOverlay(MultipartSection part, int index, CancellationToken cancellation)
    {
        const int BlockBytes = 16 * 1024;
        var bytes = new ByteBuffer();
        int count;
        do
        {
            count = await part.Body.ReadAsync(bytes.GetMemory(BlockBytes), cancellation);
            bytes.Advance(count);
            if (bytes.Length > UserFileReader.MostBytes || index == MostOverlays)
            {
                var limit = $"{MostOverlays} overlays of {UserFileReader.MostMegabytes} MB each";
                throw new Refusal(StatusCodes.Status413PayloadTooLarge, $"A request may have {limit}.");
            }
        }
        while (count > 0);
        return bytes.Written.ToArray();
    }
}
