"""A company's network, on loopback: its CA, a TLS server, a proxy and a mail server."""

import socket
import socketserver
import ssl
import threading
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

# Only the test's own proxy ever hears this name.
BEHIND_THE_PROXY = "criteo.test"


def self_signed(folder):
    """Returns the certificate's file, and a server's context that presents it."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Company CA")])
    hosts = [x509.IPAddress(ip_address("127.0.0.1")), x509.DNSName(BEHIND_THE_PROXY)]
    certificate = (
        x509.CertificateBuilder(
            name, name, key.public_key(), 1, now - timedelta(1), now + timedelta(1)
        )
        .add_extension(x509.SubjectAlternativeName(hosts), critical=False)
        .sign(key, hashes.SHA256())
    )
    pem, file, key_file = serialization.Encoding.PEM, folder / "ca.pem", folder / "key.pem"
    file.write_bytes(certificate.public_bytes(pem))
    key_file.write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(file, key_file)
    return file, context


@contextmanager
def serving(talk):
    """Calls `talk(socket)` for each connection, and gives the port."""

    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            self.request.settimeout(10)
            with suppress(OSError):
                talk(self.request)

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler) as server:
        server.daemon_threads = True
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server.server_address[1]
        finally:
            server.shutdown()


def https(context):
    def talk(line):
        with context.wrap_socket(line, server_side=True) as secured:
            secured.recv(65536)
            secured.sendall(b"HTTP/1.1 204 No Content\r\nConnection: close\r\n\r\n")

    return talk


def proxy(status, then=None):
    """Answers CONNECT with `status`, and plays the far end itself."""

    def talk(line):
        assert line.recv(65536).startswith(f"CONNECT {BEHIND_THE_PROXY}:443".encode())
        line.sendall(f"HTTP/1.1 {status} Whatever\r\n\r\n".encode())
        if then:
            then(line)

    return talk


def smtp(context, *, tls_at_once=False, sign_in=235):
    replies = {
        b"EHLO": b"250-mail\r\n250-STARTTLS\r\n250 AUTH PLAIN",
        b"STAR": b"220 Go",
        b"AUTH": b"%d So" % sign_in,
        b"QUIT": b"221 Bye",
    }

    def talk(line: socket.socket):
        if tls_at_once:
            line = context.wrap_socket(line, server_side=True)
        line.sendall(b"220 mail\r\n")
        while verb := line.recv(4096)[:4].upper():
            line.sendall(replies[verb] + b"\r\n")
            if verb == b"STAR":
                line = context.wrap_socket(line, server_side=True)

    return talk
