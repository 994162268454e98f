export async function getJson<T>(url: string): Promise<T> {
  return (await request(url)).json();
}

export function postJson(url: string, body: object): Promise<Response> {
  return request(url, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
}

/** Rejects with the server's own explanation, or with one of ours if there is no server. */
async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new Error("The server does not answer: start it again with workings serve.");
  });
  if (!response.ok) throw Object.assign(new Error(await response.text()), { status: response.status });
  return response;
}
