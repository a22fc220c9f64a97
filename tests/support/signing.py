"""Sign PDFs with pyHanko and throwaway certificates, with no network and no time stamps.

As a script, `signing.py IN OUT` has two signers sign a document in turn.
"""

import datetime
import io
import sys
from functools import cache
from pathlib import Path

from asn1crypto import keys
from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from pyhanko.stamp import StaticStampStyle
from pyhanko_certvalidator.registry import SimpleCertificateStore


@cache
def signer(name):
    key, der = ec.generate_private_key(ec.SECP256R1()), serialization.Encoding.DER
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    years = (datetime.datetime(year, 1, 1) for year in (2000, 2200))
    usage = x509.KeyUsage(True, True, False, False, False, True, False, False, False)
    builder = x509.CertificateBuilder(subject, subject, key.public_key(), 1, *years)
    certificate = builder.add_extension(usage, critical=True).sign(key, hashes.SHA256())
    private = key.private_bytes(
        der, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return signers.SimpleSigner(
        Certificate.load(certificate.public_bytes(der)),
        keys.PrivateKeyInfo.load(private),
        SimpleCertificateStore(),
    )


def sign(pdf, field="Signature1", *, new_field=None, style=None, **options):
    """Return a PDF with one more signature."""
    metadata = signers.PdfSignatureMetadata(field_name=field, **options)
    signing = signers.PdfSigner(
        metadata, signer(field), stamp_style=style, new_field_spec=new_field
    )
    return signing.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf))).getvalue()


def updated(pdf, change):
    """Return a PDF with an incremental update, which `change` makes on a pyHanko writer."""
    writer, output = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()


if __name__ == "__main__":
    content = Path(sys.argv[1]).read_bytes()
    for box in ("Signature1", "Signature2"):
        # pyHanko's usual stamp is in a font that it does not embed, which PDF/A forbids.
        content = sign(content, box, style=StaticStampStyle(border_width=1))
    Path(sys.argv[2]).write_bytes(content)
