/** Rejects with the server's own explanation, or with one of ours if there is no server. */
export async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new Error("The server does not answer: start it again with workings serve.");
  });
  if (!response.ok) throw Object.assign(new Error(await response.text()), { status: response.status });
  return response;
}

export async function getJson<T>(url: string): Promise<T> {
  return (await request(url)).json();
}
