using System.Text.Json;
using Crosswalk.Batch.Reports;
using Microsoft.AspNetCore.WebUtilities;

namespace Crosswalk.Server.Hosting;

/// <summary>Answers every failure as application/problem+json.</summary>
internal sealed class Problems(ServerSettings server)
{
    public static async Task Write(HttpResponse response, int status, string detail, Action<Utf8JsonWriter>? addMore = null)
    {
        response.StatusCode = status;
        await JsonAnswer.Write(response, "application/problem+json", json =>
        {
            json.WriteString("title", ReasonPhrases.GetReasonPhrase(status));
            json.WriteNumber("status", status);
            json.WriteString("detail", detail);
            addMore?.Invoke(json);
        });
    }

    public static void WriteMistakes(Utf8JsonWriter json, MappingException failure)
    {
        json.WriteStartArray("mistakes");
        foreach (var mistake in failure.Mistakes)
        {
            json.WriteStartObject();
            json.WriteString("file", mistake.File);
            if (mistake is { Line: { } line, Column: { } column })
            {
                json.WriteNumber("line", line);
                json.WriteNumber("column", column);
            }

            json.WriteString("message", mistake.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public async Task Catch(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
            var isUnrouted = context.Response.StatusCode is StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed;
            if (isUnrouted && !context.Response.HasStarted)
            {
                throw new Refusal(context.Response.StatusCode, "There is no such route for this method. /api/v1/openapi.json lists them.");
            }
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // Nobody is left to tell.
        }
        catch (MappingException failure) when (!context.Response.HasStarted)
        {
            await Write(context.Response, StatusCodes.Status400BadRequest, failure.Message, json => WriteMistakes(json, failure));
        }
        catch (Exception failure) when (!context.Response.HasStarted)
        {
            var (status, detail) = Describe(failure);
            if (status == StatusCodes.Status429TooManyRequests)
            {
                context.Response.Headers.RetryAfter = "1";
            }
            else if (status == StatusCodes.Status408RequestTimeout)
            {
                context.Response.Headers.Connection = "close";
            }

            await Write(context.Response, status, detail);
        }
    }

    private (int Status, string Detail) Describe(Exception failure)
    {
        switch (failure)
        {
            case Refusal refusal:
                return (refusal.Status, refusal.Message);
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } tooLarge:
                return (tooLarge.StatusCode, $"The request is larger than the limit of {server.MostMegabytes} MB. Send it in parts.");
            case BadHttpRequestException malformed:
                return (malformed.StatusCode, malformed.Message);
            case RunException { InnerException: not (IOException or UnauthorizedAccessException) } or JsonException:
                return (StatusCodes.Status400BadRequest, failure.Message);
            default:
                server.Messages.WriteLine(Printable.Of($"crosswalk: a request failed ({failure.GetType().Name}: {failure.Message})."));
                return (StatusCodes.Status500InternalServerError, "The server failed on this request. Its own window or log says why.");
        }
    }
}
