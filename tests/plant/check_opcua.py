"""asyncua browses, reads and subscribes, first in the open and then on an encrypted endpoint."""
import asyncio
import shutil

from asyncua import Client, ua
from asyncua.crypto.cert_gen import setup_self_signed_certificate
from asyncua.crypto.security_policies import SecurityPolicyBasic256Sha256
from cryptography.x509.oid import ExtendedKeyUsageOID

from common import rows_of, specwright

PATH = ["2:Specwright", "2:Models", "2:pls", "2:Channel 1", "2:Values", "2:protein"]


class Heard(asyncio.Queue):
    def datachange_notification(self, _node, _value, data):
        self.put_nowait(data.monitored_item.Value)

    async def until(self, wanted):
        while not wanted(value := await asyncio.wait_for(self.get(), 30)):
            pass
        return value


def usual_result(cases):
    return next(row for row in rows_of((cases.folder / "pls.csv").read_text()) if not row["flags"])


async def measure(cases, factor):
    heading, *lines = cases.new.read_text().splitlines()
    name, *values = next(line for line in lines if line.startswith(usual_result(cases)["sample"] + ",")).split(",")
    sample = cases.folder / "sample.csv"
    sample.write_text(f"{heading}\n{name}," + ",".join(str(factor * float(value)) for value in values) + "\n")
    await asyncio.to_thread(specwright, "routine", "analyse", cases.project, sample, "--model", "pls", allowed=(0, 1))


async def in_the_open(cases, address, wanted):
    async with Client(address) as client:
        node = await client.nodes.objects.get_child(PATH)
        assert (await (await node.get_child("0:EngineeringUnits")).read_value()).UnitId == -1
        heard = Heard()
        await (await client.create_subscription(100, heard)).subscribe_data_change(node)
        await heard.until(lambda value: value.StatusCode.value == ua.StatusCodes.BadWaitingForInitialData)
        await measure(cases, -50)
        await heard.until(lambda value: value.StatusCode.value == ua.StatusCodes.BadSensorFailure)
        await measure(cases, 1)
        fresh = await heard.until(lambda value: value.StatusCode.is_good())
        assert abs(fresh.Value.Value - wanted) < 1e-9, fresh
        await heard.until(lambda value: value.StatusCode.value == ua.StatusCodes.UncertainLastUsableValue)


async def secured(cases, address, password):
    key, certificate = cases.folder / "client.pem", cases.folder / "client.der"
    client = Client(address)
    await setup_self_signed_certificate(key, certificate, client.application_uri, "localhost", [ExtendedKeyUsageOID.CLIENT_AUTH], {})
    client.set_user("plc")
    client.set_password(password)
    await client.set_security(SecurityPolicyBasic256Sha256, str(certificate), str(key))
    async with client:
        return await (await client.nodes.objects.get_child(PATH)).read_value()


async def is_refused(attempt):
    try:
        await attempt
    except (ua.UaError, ConnectionError, TimeoutError):
        return True
    return False


def check(cases):
    wanted = float(usual_result(cases)["predicted"])
    with cases.serving("--opcua", 0, "--stale", 4) as (_, address):
        asyncio.run(in_the_open(cases, address, wanted))
    password = specwright("clients", "--add", "plc", "--keys", cases.keys).strip()
    with cases.serving("--opcua", 0, "--secure") as (_, address):
        assert asyncio.run(is_refused(secured(cases, address, password))), "An unknown certificate was admitted."
    shutil.move(next((cases.keys / "rejected").iterdir()), cases.keys / "trusted/certs")
    with cases.serving("--opcua", 0, "--secure") as (_, address):
        assert asyncio.run(is_refused(secured(cases, address, "wrong"))), "A wrong password was admitted."
        assert abs(asyncio.run(secured(cases, address, password)) - wanted) < 1e-9
    print("asyncua read the value of predict, in the open and encrypted.", flush=True)
