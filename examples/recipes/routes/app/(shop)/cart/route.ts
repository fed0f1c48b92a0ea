export async function post(): Promise<Response> {
  return new Response();
}
