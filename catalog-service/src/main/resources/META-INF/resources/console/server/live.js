import { request } from "./api.js";

const RECONNECT_MS = 3000;

/** Fires "change" when a delivery has moved on, and "connection" when `connected` has changed. */
export const live = Object.assign(new EventTarget(), { connected: false });

/** Listens to the server's events for good. EventSource cannot send a token, so the stream is read by hand. */
export async function listen() {
  for (;;) {
    // A browser opens only six connections to a server, so a hidden tab gives its own back.
    const turn = new AbortController();
    document.addEventListener("visibilitychange", () => turn.abort(), { signal: turn.signal });
    if (!document.hidden) {
      await readEvents(turn.signal).catch(() => undefined);
    }
    setConnected(false);
    await new Promise((resolve) => setTimeout(resolve, turn.signal.aborted ? 0 : RECONNECT_MS));
    turn.abort();
  }
}

/** @param {AbortSignal} signal */
async function readEvents(signal) {
  const response = await request("/api/v1/events", { signal, headers: { Accept: "text/event-stream" } });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    if (!live.connected || !chunk.value.includes("event:heartbeat") || chunk.value.includes("event:delivery")) {
      live.dispatchEvent(new Event("change"));
    }
    setConnected(true);
  }
}

/** @param {boolean} connected */
function setConnected(connected) {
  if (live.connected !== connected) {
    live.connected = connected;
    live.dispatchEvent(new Event("connection"));
  }
}
