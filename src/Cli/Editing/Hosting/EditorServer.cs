using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using GBBG.Cli.Editing.Files;
using GBBG.Core.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GBBG.Cli.Editing.Hosting;

/// <summary>What the page is told when a request fails.</summary>
internal sealed record Refusal(string Message, IReadOnlyList<Problem> Problems);

/// <summary>The web server. It listens on the loopback address alone, whatever the environment or a settings file says.</summary>
internal sealed class EditorServer : IAsyncDisposable
{
    /// <summary>Room for the largest grammar with the unsaved text of others. A schematic has a limit of its own.</summary>
    public const int RequestSizeLimit = 8 << 20;

    private readonly WebApplication app;
    private readonly Workspace workspace;
    private readonly TextWriter log;

    private EditorServer(Workspace workspace, Bundle bundle, int port, TextWriter log)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = RequestSizeLimit;
            kestrel.AddServerHeader = false;
        });
        builder.Services.AddRoutingCore()
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1))
            .ConfigureHttpJsonOptions(json => WireFormat.Configure(json.SerializerOptions));
        (app, this.workspace, this.log) = (builder.Build(), workspace, TextWriter.Synchronized(log));
        app.Use(Answer).UseRouting();
        Routes.MapTo(app.MapGroup("/api"), workspace);
        app.MapGet("/{**path}", bundle.Serve);
    }

    public Uri Address => new(app.Urls.First());

    /// <summary>Null if the port cannot be had. Port 0 is any free one.</summary>
    public static async Task<EditorServer?> TryStart(Workspace workspace, Bundle bundle, int port, TextWriter log)
    {
        var server = new EditorServer(workspace, bundle, port, log);
        try
        {
            await server.app.StartAsync();
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await server.DisposeAsync();
            return null;
        }
    }

    public Task WaitForShutdown(CancellationToken cancellation) => app.WaitForShutdownAsync(cancellation);

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private async Task Answer(HttpContext context, RequestDelegate next)
    {
        try
        {
            OriginGuard.Check(context);
            FolderGuard.Check(context.Request, workspace);
            await next(context);

            // The binding of a JSON body answers this one failure by itself, with no message.
            if (context.Response is { HasStarted: false, StatusCode: StatusCodes.Status413PayloadTooLarge })
            {
                throw new BadHttpRequestException("", context.Response.StatusCode);
            }
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            EditorException refusal = Explain(error);
            context.Response.StatusCode = (int)refusal.Status;
            await context.Response.WriteAsJsonAsync(new Refusal(refusal.Message, refusal.Problems));
        }
    }

    private EditorException Explain(Exception error)
    {
        switch (error)
        {
            case EditorException refusal:
                return refusal;
            case DiagnosticException { Diagnostic.Message: string message }:
                return new(message);
            case OperationCanceledException:
                return new("A newer request has taken this one's place.", HttpStatusCode.Conflict);
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }:
                return new("That is more than the editor accepts in one request.", HttpStatusCode.RequestEntityTooLarge);
            case BadHttpRequestException bad:
                return new((bad.InnerException as JsonException ?? error).Message, (HttpStatusCode)bad.StatusCode);
            case CommandException or IOException or UnauthorizedAccessException:
                return new(error.Message);
            default:
                log.WriteLine($"gbbg: a request failed: {error}");
                return new($"The editor's server failed: {error.Message}", HttpStatusCode.InternalServerError);
        }
    }
}
