"""A logo is redrawn as a small PNG, so nothing else that its file holds reaches a statement."""

from io import BytesIO

from PIL import Image, ImageOps, UnidentifiedImageError

from finance_portal.core.errors import PortalError

MOST_BYTES = 2 << 20
MOST_PIXELS = 16_000_000
FORMATS = ("PNG", "JPEG", "WEBP", "GIF")
# Over 300 dots to the inch at the size that it is printed in.
KEPT_SIZE = (760, 180)
_TOO_MANY_PIXELS = f"The logo has over {MOST_PIXELS // 10**6} million pixels. Save a smaller copy."


def redrawn(content: bytes) -> bytes:
    if len(content) > MOST_BYTES:
        raise PortalError(f"The logo is over {MOST_BYTES >> 20} MB. Save a smaller copy.")
    try:
        logo = _read(content)
    except UnidentifiedImageError as error:
        raise PortalError(
            "This is not a PNG, JPEG, WebP or GIF image. Save the logo as a PNG."
        ) from error
    except (Image.DecompressionBombError, Image.DecompressionBombWarning) as error:
        raise PortalError(_TOO_MANY_PIXELS) from error
    except (OSError, SyntaxError, ValueError) as error:
        raise PortalError("The image is damaged or cut off. Save it again.") from error
    on_paper = Image.alpha_composite(Image.new("RGBA", logo.size, "white"), logo).convert("RGB")
    if not (inked := ImageOps.invert(on_paper).getbbox()):
        raise PortalError("The image is white or clear all over, so it would not show on paper.")
    on_paper = on_paper.crop(inked)
    on_paper.thumbnail(KEPT_SIZE, Image.Resampling.LANCZOS)
    on_paper.info.clear()
    on_paper.save(kept := BytesIO(), "PNG")
    return kept.getvalue()


def _read(content: bytes) -> Image.Image:
    with Image.open(BytesIO(content), formats=FORMATS) as image:
        if image.width * image.height > MOST_PIXELS:
            raise PortalError(_TOO_MANY_PIXELS)
        return ImageOps.exif_transpose(image).convert("RGBA")
