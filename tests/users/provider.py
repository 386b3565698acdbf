"""A small OpenID Connect provider on loopback, which signs on whoever `claims` describes."""

import base64
import hashlib
import json
import secrets
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import ec

CLIENT_ID, CLIENT_SECRET = "portal", "provider-secret"


class Provider(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.key = ec.generate_private_key(ec.SECP256R1())
        self.claims = {"sub": "42", "email": "vera@example.com", "email_verified": True}
        self.token_claims = {}
        self.replies = {}
        self.grants = {}
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def stop(self):
        self.shutdown()
        self.server_close()

    def configuration(self):
        names = ("authorization", "token", "userinfo")
        endpoints = {f"{name}_endpoint": f"{self.url}/{name}" for name in names}
        return {"issuer": self.url, "jwks_uri": f"{self.url}/keys", **endpoints}

    def authorize(self, query):
        code = secrets.token_hex()
        self.grants[code] = query
        return f"{query['redirect_uri']}?{urlencode({'code': code, 'state': query['state']})}"

    def exchange(self, form):
        grant = self.grants.pop(form["code"], {})
        digest = hashlib.sha256(form.get("code_verifier", "").encode()).digest()
        challenge = base64.urlsafe_b64encode(digest).rstrip(b"=").decode()
        given = (form["client_id"], form["client_secret"], challenge, form["redirect_uri"])
        if given != (
            CLIENT_ID,
            CLIENT_SECRET,
            grant.get("code_challenge"),
            grant.get("redirect_uri"),
        ):
            return 400, {"error": "invalid_grant"}
        claims = {"iss": self.url, "aud": CLIENT_ID, "exp": time.time() + 60, **self.claims}
        token = jwt.encode(claims | self.token_claims, self.key, "ES256")
        return 200, {"access_token": "access", "token_type": "Bearer", "id_token": token}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        if url.path == "/authorization":
            self.answer(302, {}, Location=self.server.authorize(dict(parse_qsl(url.query))))
        elif url.path == "/.well-known/openid-configuration":
            self.answer(200, self.server.configuration())
        elif url.path == "/userinfo" and self.headers["Authorization"] == "Bearer access":
            self.answer(200, self.server.claims)
        else:
            self.answer(404, {})

    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"])).decode()
        self.answer(*self.server.exchange(dict(parse_qsl(body))))

    def answer(self, status, document, **headers):
        body = self.server.replies.get(self.path, json.dumps(document)).encode()
        self.send_response(status)
        for name, value in {"Content-Type": "application/json", **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass
