"""The inputs that every link has, less the keys of which a digital link makes no use."""

from typing import Annotated, ClassVar

from pydantic import Field, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from tepc.reports.validate.antenna import Antenna, TransmissionLine
from tepc.reports.validate.fields import Loss, Quantity
from tepc.reports.validate.model import InputModel


class Narrowed(InputModel):
    """A mapping that refuses some of the keys that it inherits."""

    unused: ClassVar[tuple[str, ...]] = ()

    @classmethod
    def keys(cls) -> list[str]:
        return [key for key in super().keys() if key not in cls.unused]  # noqa: SIM118

    @classmethod
    def advise(cls, unknown_key: str) -> str:
        if unknown_key in cls.unused:
            return "A digital link's prediction cannot take it into account: remove it."
        return super().advise(unknown_key)

    @classmethod
    def __get_pydantic_json_schema__(
        cls, core_schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        reference = super().__get_pydantic_json_schema__(core_schema, handler)
        for key in cls.unused:
            handler.resolve_ref_schema(reference).get("properties", {}).pop(key, None)
        return reference


class DigitalAntenna(Narrowed, Antenna):
    """A parabolic antenna."""

    unused = ("reflectors",)

    radome_loss: Loss | None = Field(None, description="When dry, if the gain leaves it out.")
    xpd: Annotated[float, Quantity("dB", least=0, most=60)] | None = Field(
        None, description="Its guaranteed cross-polar discrimination."
    )


class DigitalLine(Narrowed, TransmissionLine):
    """A waveguide or cable. An IF cable to an outdoor radio has a loss of 0 dB here."""

    unused = (
        "inside_diameter",
        "velocity_factor",
        "radio_vswr",
        "antenna_vswr",
        "interference_ratio",
    )
