const UNREACHABLE = "The explorer's server does not answer. Start it again with `typemaps explore`, then reload.";

async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let line = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const [first, ...later] = chunk.value.split("\n");
    line += first;
    for (const next of later) {
      yield JSON.parse(line);
      line = next;
    }
  }
}

/** Resolves to {result, warnings} or {error}, or to null if aborted, which also ends the work on the server. */
export async function ask(job, state, signal, onProgress = () => {}) {
  let answer = { error: UNREACHABLE };
  try {
    const response = await fetch(`api/${job}`, { method: "POST", body: JSON.stringify(state), signal });
    for await (const line of linesOf(response)) {
      if (line.progress) onProgress(line.progress);
      else answer = line;
    }
  } catch {
    // The connection broke, as `answer` says already.
  }
  return signal?.aborted ? null : answer;
}
