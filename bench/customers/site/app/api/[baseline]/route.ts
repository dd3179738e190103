import NextAuth from "next-auth";
import { baselines, type Baselines } from "../../../../baselines";

// As its guide has it: the tenant is trusted from the JWT, so nothing can be revoked.
const { auth } = NextAuth({
  providers: [],
  trustHost: true,
  callbacks: {
    session: ({ session, token }) => ({ ...session, tenantId: token.tenant_id }),
  },
});

let lists: Baselines["lists"] | undefined;

export async function GET(
  _: Request,
  { params }: { params: Promise<{ baseline: string }> },
): Promise<Response> {
  const session = await auth();
  if (!session || !("tenantId" in session)) return new Response(null, { status: 401 });
  const { UNBOUND_URL = "", BOUND_URL = "" } = process.env;
  lists ??= baselines({ unbound: UNBOUND_URL, bound: BOUND_URL }).lists;
  const list = (await params).baseline === "A" ? lists.A : lists.B;
  return Response.json({ data: await list(String(session.tenantId)) });
}
