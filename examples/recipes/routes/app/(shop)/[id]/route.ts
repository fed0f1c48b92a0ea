export const cache = 60;

export async function GET(request: Request): Promise<Response> {
  return Response.json({ url: request.url });
}
